# Settings left out are those of the "general" profile.
name: health
pass_threshold: 0.95
strict_period: true
strict_entity: true
critical_terms: [dose, dosage, mortality, death, cure, contraindicated, side effect]
