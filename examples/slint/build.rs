use slint_build::{CompileError, CompilerConfiguration, EmbedResourcesKind};

fn main() -> Result<(), CompileError> {
    if std::env::var_os("CARGO_FEATURE_PICO").is_some() {
        println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
        for argument in ["--nmagic", "-Tlink.x", "-Tlink-rp.x", "-Tdefmt.x"] {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
        println!("cargo::rerun-if-changed=memory.x");
    }
    // Turns the font into bitmaps now, since the firmware has no font engine.
    let bitmaps = EmbedResourcesKind::EmbedForSoftwareRenderer;
    let config = CompilerConfiguration::new().embed_resources(bitmaps);
    slint_build::compile_with_config("ui/thermostat.slint", config)
}
