Open:
  description: Opens a cover
  slot_combinations:
    named:
      context_area: true
      name_domain_groups: { default: [cover] }
