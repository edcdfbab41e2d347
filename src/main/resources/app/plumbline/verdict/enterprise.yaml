# Settings left out are those of the "general" profile.
name: enterprise
pass_threshold: 0.85
