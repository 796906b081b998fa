use std::collections::BTreeSet;

use surefoot_physics::{
    Feature, Hero, Level, Marker, Quarters, Sides, Sky, Subpixels, Tile, TilePos,
};

#[test]
fn every_feature_has_a_letter_and_a_name_of_its_own() {
    let letters: String =
        Feature::LETTERED.iter().map(|feature| feature.letter().unwrap()).collect();
    let text = format!("S{letters}E\n");
    let level: Level = text.parse().unwrap();
    assert!(
        level.grid.features().map(|(_, feature)| feature).eq(Feature::LETTERED.iter().copied())
    );
    assert_eq!(level.to_string(), text);
    let names: BTreeSet<_> = Feature::LETTERED.iter().map(|feature| feature.name()).collect();
    assert_eq!(names.len(), Feature::LETTERED.len());
}

#[test]
fn a_lift_prints_as_it_was_drawn() {
    let text = "S...........E\nLL:::..::....\n.......:.....\n......LLL....\n";
    let level: Level = text.parse().unwrap();
    let widths: Vec<_> = level.grid.lifts().iter().map(|lift| lift.width()).collect();
    assert_eq!(widths, [Subpixels::tiles(2), Subpixels::tiles(3)]);
    assert_eq!(level.to_string(), text);
}

#[test]
fn half_a_lift_is_refused_with_its_place() {
    let error = |text: &str| text.parse::<Level>().unwrap_err().to_string();
    assert!(error("S..E\n.LL.").starts_with("line 2, column 2: this lift has no track"));
    assert!(error("S..E\n..::").starts_with("line 2, column 3: this track leads from no lift"));
}

#[test]
fn a_stored_level_keeps_what_its_text_cannot() {
    let mut level: Level = "S.w.E\nL::..".parse().unwrap();
    level.grid.set_feature(TilePos::new(1, 0), Feature::Part(Quarters(0x1234)));
    level.grid.set_feature(TilePos::new(2, 0), Feature::Water);
    level.grid.set_feature(level.start, Feature::Spring(33));
    level.grid.set_sky(Sky::Closed);
    level.grid.set_sides(Sides::Wrap);
    assert_eq!(level.markers[&TilePos::new(2, 0)], Marker::Walker);
    let stored = toml::to_string(&level).unwrap();
    assert_eq!(toml::from_str::<Level>(&stored).unwrap(), level);
    let hasty = stored.replace("period = 60", "period = 1");
    assert!(toml::from_str::<Level>(&hasty).unwrap_err().to_string().contains("30 tiles a second"));
}

#[test]
fn a_grid_is_plain_again_once_its_last_feature_is_painted_over() {
    let (mut level, plain): (Level, Level) = ("SHE".parse().unwrap(), "S.E".parse().unwrap());
    assert!(!level.grid.is_plain());
    level.grid.set(TilePos::new(1, 0), Tile::Empty);
    assert!(level.grid.is_plain() && level == plain);
}

#[test]
fn a_hero_is_stored_with_the_later_keys_only_where_it_changes_them() {
    assert!(!Hero::default().signature().contains("climb_speed"));
    assert!(Hero::default().to_toml().contains("drop_through = false"));
    let acrobat = Hero::built_in("acrobat").unwrap();
    assert_eq!(Hero::from_toml(&acrobat.signature()).unwrap(), acrobat);
    assert_eq!(toml::from_str::<Hero>(&toml::to_string(&acrobat).unwrap()).unwrap(), acrobat);
    assert!(Hero::from_toml("drop_through = 1").unwrap_err().cause().contains("true or false"));
}
