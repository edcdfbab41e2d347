package app.plumbline.judge;

import app.plumbline.model.Alignment.Aspect;

/** What the alignment checks can find wrong. The forces follow each one's measured precision. */
enum Fault {
    FIGURE_CONFLICT(Aspect.NUMBER, Force.CONTRADICTS),
    FIGURE_MISSING(Aspect.NUMBER, Force.BLOCKS),
    FIGURE_OVERSTATED(Aspect.NUMBER, Force.BLOCKS),
    FIGURE_ELSEWHERE(Aspect.NUMBER, Force.BLOCKS),
    SHARE_CONFLICT(Aspect.NUMBER, Force.CONTRADICTS),
    DATE_CONFLICT(Aspect.TIME, Force.CONTRADICTS),
    DATE_MISSING(Aspect.TIME, Force.BLOCKS),
    OUTDATED(Aspect.TIME, Force.BLOCKS),
    ROWS_MIXED(Aspect.ENTITY, Force.CONTRADICTS),
    NAME_CONFLICT(Aspect.ENTITY, Force.CONTRADICTS),
    NAME_MISSING(Aspect.ENTITY, Force.BLOCKS),
    OTHER_SUBJECT(Aspect.ENTITY, Force.BLOCKS),
    MISQUOTE(Aspect.ATTRIBUTION, Force.CONTRADICTS),
    QUOTE_MISSING(Aspect.ATTRIBUTION, Force.BLOCKS),
    OTHER_SPEAKER(Aspect.ATTRIBUTION, Force.BLOCKS),
    ROLES_SWAPPED(Aspect.PROPOSITION, Force.CONTRADICTS),
    NEGATED(Aspect.PROPOSITION, Force.CONTRADICTS),
    ALTERNATIVE(Aspect.PROPOSITION, Force.BLOCKS),
    SUBSTITUTED(Aspect.PROPOSITION, Force.BLOCKS),
    UNACCOUNTED(Aspect.PROPOSITION, Force.BLOCKS),
    DETACHED(Aspect.PROPOSITION, Force.BLOCKS),
    MERE_MENTION(Aspect.PROPOSITION, Force.BLOCKS),
    ADDITION(Aspect.PROPOSITION, Force.BLOCKS),
    OPPOSITE(Aspect.DIRECTION, Force.CONTRADICTS),
    HEDGE_DROPPED(Aspect.MODALITY, Force.BLOCKS),
    CAUSE_ASSERTED(Aspect.MODALITY, Force.BLOCKS),
    EXCEPTED(Aspect.PROPOSITION, Force.BLOCKS),
    CONDITION_DROPPED(Aspect.MODALITY, Force.BLOCKS),
    QUANTIFIER(Aspect.MODALITY, Force.BLOCKS);

    enum Force {
        /** Overrides the model: the evidence says otherwise. */
        CONTRADICTS,
        /** Overrides the model: whatever else the evidence says, it does not say this. */
        BLOCKS,
        /** Leaves the verdict, but has a person look: the source says more, which may matter. */
        QUALIFIES,
        /** Only lowers the score. */
        DOUBTS
    }

    private final Aspect aspect;
    private final Force force;

    Fault(Aspect aspect, Force force) {
        this.aspect = aspect;
        this.force = force;
    }

    Aspect aspect() {
        return aspect;
    }

    /** The force when the check is sure. */
    Force force() {
        return force;
    }
}
