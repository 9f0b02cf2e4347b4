language: en
data:
  - sentences: ["<open> {name} [{side}]"]
    name_domains: default
    inferred_domain: cover
    excludes_context: { state: broken }
    required_keywords: [open]
