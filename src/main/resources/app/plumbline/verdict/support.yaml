# Settings left out are those of the "general" profile.
name: support
pass_threshold: 0.80
