# Settings left out are those of the "general" profile.
name: finance
pass_threshold: 0.90
strict_period: true
strict_entity: true
critical_terms: [revenue, profit, earnings, net income, dividend, guidance, fraud]
