name: Check gsix certificates
description: Builds gsix-check alone, and marks each claim that is not established at its line.
inputs:
  claims:
    description: The claims file
    default: claims.six
  certificates:
    description: Folders or files of certificates, one a line
    default: certs
  strict:
    description: Refuse claims that may not read as they look
    default: "true"
  cut-free:
    description: Reject derivations with cut
    default: "false"
runs:
  using: composite
  steps:
    # From the action's own folder, so that Cargo takes no settings from the repository under check.
    - run: cargo install --locked --path ../../../checker --root "$RUNNER_TEMP/gsix-check"
      shell: bash
      working-directory: ${{ github.action_path }}
    - run: python3 -I "$GITHUB_ACTION_PATH/check.py" "$RUNNER_TEMP/gsix-check/bin/gsix-check"
      shell: bash
      env:
        CLAIMS: ${{ inputs.claims }}
        CERTIFICATES: ${{ inputs.certificates }}
        STRICT: ${{ inputs.strict }}
        CUT_FREE: ${{ inputs.cut-free }}
