format: 1
panel: stranger-panel
chip: stranger.yaml
