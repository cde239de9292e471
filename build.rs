fn main() {
    // The macro that embeds the migrations cannot tell Cargo to watch them.
    println!("cargo::rerun-if-changed=migrations");
}
