# docs/ci.md says how to use these. The prover is not trusted, so any installed one will do.
- id: gsix-fmt
  name: format gsix claims
  entry: gsix fmt --write
  language: system
  files: \.six$
- id: gsix-prove
  name: prove gsix claims
  entry: gsix prove --update
  args: [claims.six, --out-dir, certs, --strict]
  language: system
  files: \.six$
  pass_filenames: false
# It always runs, since pre-commit shows no hook a file that was deleted.
- id: gsix-check
  name: check gsix certificates
  entry: .github/hooks/check
  args: [certs, --claims, claims.six, --strict]
  language: script
  always_run: true
  pass_filenames: false
