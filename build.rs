//! `include_dir!` cannot tell Cargo that it has read a folder.

fn main() {
    println!("cargo::rerun-if-changed=assets");
}
