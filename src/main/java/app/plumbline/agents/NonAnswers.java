package app.plumbline.agents;

import app.plumbline.language.Sentence;
import app.plumbline.model.Claim;
import app.plumbline.model.Extraction;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.model.Reason;
import app.plumbline.model.Skipped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises answers that assert nothing: refusals, and a word or two without their question. */
final class NonAnswers {
    private static final Pattern REFUSES = Pattern.compile(
            "(?i)\\W*(?:(?:(?:I(?:['’]m| am) )?(?:so |very )?(?:sorry|afraid)|I apologi[sz]e|unfortunately|as an AI[^,.]*|based on the[^,.]*)[,.!]? (?:but )?)*"
                    + "(?:(?:I|we) (?:can(?:['’]t|not| not)|won['’]t|will not|must decline|could(?:n['’]t| not)|(?:don['’]t|do not) (?:know|have))|I(?:['’]m| am| was) (?:unable|not able|not allowed)|unable to answer"
                    + "|the (?:provided |given )?(?:context|sources?|documents?|passages?) (?:do(?:es)? not|do(?:es)?n['’]t) (?:say|contain|mention|provide))\\b");
    private static final Pattern GOES_ON = Pattern.compile("(?i)\\b(?:but|because|although|since|however)\\b|[;:]");

    private NonAnswers() {}

    static boolean opensWithRefusal(String text) {
        return REFUSES.matcher(text).lookingAt();
    }

    static boolean isFragment(LoggedAnswer answer, String prose) {
        String text = prose.strip();
        return answer.query() == null
                && text.length() < 60
                && text.split("\\s+", -1).length <= 2
                && !Sentence.of(text).grammar().hasVerb()
                && text.chars().allMatch(c -> c < 0x2E80);
    }

    /** "I cannot find Acme's 2024 revenue" names a company and a year, and still claims nothing about them. */
    static Extraction setAside(Extraction found) {
        List<Claim> claims = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>(found.skipped());
        for (Claim claim : found.claims()) {
            Matcher refusal = REFUSES.matcher(claim.text());
            if (refusal.lookingAt()
                    && claim.facets().quantities().isEmpty()
                    && !GOES_ON.matcher(claim.text().substring(refusal.end())).find()) {
                skipped.add(new Skipped(claim.span(), claim.text(), Reason.CLAIM_TOO_VAGUE, "A refusal."));
            } else {
                claims.add(claim);
            }
        }
        skipped.sort(Comparator.comparingInt(each -> each.span().start()));
        return new Extraction(claims, skipped);
    }
}
