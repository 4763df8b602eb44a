//! What a parser costs to compile, measured on small packages made under `target/build-time`.

pub mod expansion;
pub mod json;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{ensure, Context, Result};

const BENCHES: &str = env!("CARGO_MANIFEST_DIR");

/// Cargo compiles a dependency incrementally only if it has a path, as ll1 has here and no peer does.
const MANIFEST: &str = "
[workspace]
[package]
name = 'probe'
edition = '2021'
[profile.dev.package.'*']
incremental = false
[dependencies]
";

/// A package with Cargo's default profiles, a target folder of its own, and the benchmark's
/// versions of its dependencies.
struct Package {
    folder: PathBuf,
}

impl Package {
    fn new(name: &str, dependencies: &str) -> Result<Self> {
        let package = Package { folder: Path::new(BENCHES).join("target/build-time").join(name) };
        fs::create_dir_all(package.folder.join("src"))?;
        fs::copy(Path::new(BENCHES).join("Cargo.lock"), package.folder.join("Cargo.lock"))?;
        let manifest = format!("{MANIFEST}{dependencies}\n");
        package.write("Cargo.toml", &manifest)?;
        Ok(package)
    }

    fn write(&self, file: &str, text: &str) -> Result<()> {
        let path = self.folder.join(file);
        fs::write(&path, text).with_context(|| format!("can't write {}", path.display()))
    }

    /// Runs Cargo, and returns the seconds that it took.
    fn cargo(&self, arguments: &[&str]) -> Result<f64> {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["--offline", "--quiet"]).args(arguments).current_dir(&self.folder);
        // A shared target folder or a compiler cache would make a cold build warm.
        cargo.env("CARGO_TARGET_DIR", self.folder.join("target")).env("RUSTC_WRAPPER", "");
        let start = Instant::now();
        let output = cargo.output().context("can't run cargo")?;
        let (folder, errors) = (self.folder.display(), String::from_utf8_lossy(&output.stderr));
        ensure!(output.status.success(), "cargo {arguments:?} failed in {folder}:\n{errors}");
        Ok(start.elapsed().as_secs_f64())
    }
}

/// The line of a manifest that depends on this checkout of ll1.
fn ll1_dependency() -> String {
    format!("ll1 = {{ path = '{BENCHES}/..' }}")
}
