use std::{
    path::Path,
    process::{Command, Output},
};

use ili9341_sim::Image;

fn demo(name: &str, folder: &Path) -> Output {
    Command::new(env!("CARGO_BIN_EXE_demo"))
        .arg(name)
        .arg(folder)
        .output()
        .unwrap()
}

#[test]
fn it_makes_the_folder_and_writes_the_picture() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path().join("new folder");
    assert!(demo("terminal", &folder).status.success());
    assert_eq!(
        Image::load_png(folder.join("terminal.png")).unwrap().size(),
        (240, 320)
    );
}

#[test]
fn an_unknown_name_lists_the_demos_and_writes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let output = demo("paint", folder.path());
    assert_eq!(output.status.code(), Some(1));
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(
        message.contains("no demo `paint`; choose from graphicstest, touchpaint,"),
        "{message}"
    );
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}
