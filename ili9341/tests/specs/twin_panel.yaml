format: 1
panel: twin-panel
extends: mi0283qt
chip: twin.yaml
