//! Writes each score of some files as a WAV file, to listen to without building the game.
//!
//! `cargo run --release --example render_sounds -- target/sounds assets/sounds/*.toml`

use std::error::Error;
use std::io::Cursor;
use std::path::Path;
use std::process::ExitCode;

use hound::{SampleFormat, WavSpec, WavWriter};
use surefoot_files::{read_text, write_atomic};
use surefoot_sound::{SAMPLE_RATE, Sounds};

const FORMAT: WavSpec = WavSpec {
    channels: 1,
    sample_rate: SAMPLE_RATE,
    bits_per_sample: 32,
    sample_format: SampleFormat::Float,
};

fn main() -> ExitCode {
    match render() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn render() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [folder, paths @ ..] = &arguments[..] else {
        return Err("usage: render_sounds FOLDER SCORE_FILE...".into());
    };
    let texts: Vec<_> =
        paths.iter().map(|path| read_text(Path::new(path))).collect::<Result<_, _>>()?;
    let sounds = Sounds::parse(paths.iter().zip(&texts).map(|(path, text)| (&**path, &**text)))?;
    std::fs::create_dir_all(folder)?;
    for (name, score) in sounds.all() {
        let mut bytes = Cursor::new(Vec::new());
        let mut wav = WavWriter::new(&mut bytes, FORMAT)?;
        score.play().take(score.samples()).try_for_each(|sample| wav.write_sample(sample))?;
        wav.finalize()?;
        write_atomic(&Path::new(folder).join(format!("{name}.wav")), bytes.get_ref())?;
        println!("{name}: {:.2} s", score.duration().as_secs_f32());
    }
    Ok(())
}
