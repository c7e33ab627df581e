//! mipidsi's times and pictures, kept between runs until the scenes or the compiler change.

use std::{
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::{Path, PathBuf},
    time::Duration,
};

use ili9341_sim::Image;

use super::timed::{Scene, Timed};
use crate::{cross, repository::workspace_root};

const TIMES: &str = "times.json";

/// The folder for one program's results.
#[derive(Debug)]
pub(super) struct Kept(PathBuf);

impl Kept {
    pub(super) fn of(program: &str, compiler: &str) -> anyhow::Result<Self> {
        let mut hasher = DefaultHasher::new();
        compiler.hash(&mut hasher);
        let bench = workspace_root().join("bench");
        for folder in ["", "rp2040/src", "rp2040/src/screens"] {
            hash_sources(&bench.join(folder), &mut hasher)?;
        }
        fs::read(bench.join(format!("rp2040/src/bin/rp2040-{program}.rs")))?.hash(&mut hasher);
        let name = format!("{program}-{:016x}", hasher.finish());
        Ok(Self(cross::target_dir().join("kept").join(name)))
    }

    pub(super) fn save(&self, run: &Timed) -> anyhow::Result<()> {
        fs::create_dir_all(&self.0)?;
        let mut rows = Vec::new();
        for scene in &run.0 {
            scene.picture.save_png(self.picture(&scene.name))?;
            rows.push((&scene.name, scene.time, scene.wire_time));
        }
        Ok(fs::write(self.0.join(TIMES), serde_json::to_vec(&rows)?)?)
    }

    pub(super) fn load(&self) -> Option<Timed> {
        let rows: Vec<(String, Duration, Duration)> =
            serde_json::from_slice(&fs::read(self.0.join(TIMES)).ok()?).ok()?;
        let scenes = rows.into_iter().map(|(name, time, wire_time)| {
            Some(Scene {
                picture: Image::load_png(self.picture(&name)).ok()?,
                name,
                time,
                wire_time,
            })
        });
        scenes.collect::<Option<_>>().map(Timed)
    }

    fn picture(&self, scene: &str) -> PathBuf {
        self.0.join(format!("{scene}.png"))
    }
}

fn hash_sources(folder: &Path, hasher: &mut impl Hasher) -> anyhow::Result<()> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        files.push(entry?.path());
    }
    files.retain(|file| file.extension().is_some_and(|extension| extension == "rs"));
    files.sort();
    for file in files {
        fs::read(file)?.hash(hasher);
    }
    Ok(())
}
