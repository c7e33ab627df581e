format: 1
panel: blank-stranger-panel
chip: blank_stranger.yaml
