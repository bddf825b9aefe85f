# The hooks use the checkout's own tools: run `pnpm install` first, then `pre-commit install`.
repos:
  - repo: local
    hooks:
      - id: prettier
        name: prettier
        language: system
        entry: pnpm exec prettier --write --ignore-unknown
        types: [text]
      - id: eslint
        name: eslint
        language: system
        entry: pnpm exec eslint --no-warn-ignored
        files: \.(js|ts)$
      - id: build
        name: type check
        language: system
        entry: pnpm build
        files: /src/.*\.ts$
        pass_filenames: false
