# Settings left out are those of the "general" profile.
name: content
pass_threshold: 0.75
