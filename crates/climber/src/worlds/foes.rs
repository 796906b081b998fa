//! A world's enemies, icicles and guardians.

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_chunk_gen::worlds::{Foe, Room};
use surefoot_physics::{Grid, Kit, Rect, Subpixels, Ticks};
use surefoot_scene::{Anchor, Cue, CueKind, Hitbox, Layer, Look, Place};
use surefoot_shooting::{Struck, Target};
use surefoot_tick::Tick;

use crate::enemies::{KnockedOut, Mortal, tumble};
use crate::floors::{Floors, Storey};
use crate::hero::Harm;

const TICKS_REELING: u32 = 40;
const TICKS_WINDING_UP: u32 = 14;

#[derive(Component, Clone, Copy, Reflect)]
#[reflect(opaque, Component)]
#[require(Look = Look::new("", Layer::Hazards), Hitbox)]
pub(crate) struct Native {
    pub(crate) foe: Foe,
    /// For a guardian: how many of its wards have been shot, and when the last was.
    wounds: (usize, Ticks),
}

impl Native {
    fn is(&self, name: &str) -> bool {
        self.foe.name() == name
    }
}

pub(crate) fn spawn(room: &Room, world: &mut World) {
    for &foe in &room.foes {
        let native = Native { foe, wounds: (0, Ticks::ZERO) };
        let mut entity = world.spawn((native, Storey(room.start.y)));
        match (foe.stops_shots(), native.is("guardian")) {
            (true, true) => entity.insert(Target::default()),
            (true, false) => entity.insert((Target::default(), Mortal)),
            (false, _) => entity.insert(Harm::default()),
        };
    }
}

pub(crate) fn roam(
    mut natives: Query<(&Native, &Storey, AnyOf<(&mut Target, &mut Harm)>)>,
    (tick, floors): (Res<Tick>, Res<Floors>),
    mut cues: MessageWriter<Cue>,
) {
    for (Native { foe, .. }, storey, (target, harm)) in &mut natives {
        let now = foe.on(tick.0);
        let hull = now.hull.unwrap_or_default();
        target.into_iter().for_each(|mut target| target.0 = hull);
        harm.into_iter().for_each(|mut harm| harm.0 = hull);
        let shatters = now.doing == Some("shatter") && foe.on(tick.0 - Ticks(1)).doing != now.doing;
        if shatters && storey.0 == floors.here().start.y {
            cues.write(Cue::new(CueKind::Shatter, now.feet));
        }
    }
}

/// A shot glances off a guardian. Each of its wards that is shot wounds it, and the last fells it.
pub(crate) fn strike(
    mut struck: MessageReader<Struck>,
    mut natives: Query<(Entity, &mut Native, &Storey), Without<KnockedOut>>,
    kit: Single<&Kit>,
    (floors, grid, tick): (Res<Floors>, Res<Grid>, Res<Tick>),
    mut commands: Commands,
    mut cues: MessageWriter<Cue>,
) {
    let middle = |native: &Native| Place::from(native.foe.on(tick.0).feet).offset(0, -12);
    for (_, native, _) in natives.iter_many(struck.read().map(|struck| struck.0)) {
        cues.write_batch(
            native.is("guardian").then(|| Cue::new(CueKind::Ricochet, middle(native))),
        );
    }
    let room = floors.here();
    let is_here = |storey: &Storey| storey.0 == room.start.y;
    let guardian = natives.iter_mut().find(|(_, it, storey)| it.is("guardian") && is_here(storey));
    let Some((entity, mut guardian, _)) = guardian else { return };
    let wounds = room.locks(&grid).filter(|&colour| kit.has_key(colour)).count();
    if wounds > guardian.wounds.0 {
        guardian.wounds = (wounds, tick.0);
    } else if tick.0 != floors.since + Ticks(1) {
        return;
    }
    cues.write(Cue::new(CueKind::Roar, middle(&guardian)));
    if wounds == room.locks(&grid).count() {
        cues.write(Cue::new(CueKind::KnockOut, middle(&guardian)));
        commands.entity(entity).remove::<(Target, Hitbox)>().insert(KnockedOut(tick.0));
        let missiles = natives.iter().filter(|(_, it, storey)| it.is("missile") && is_here(storey));
        missiles.for_each(|(missile, ..)| commands.entity(missile).despawn());
    }
}

pub(crate) fn show(
    mut natives: Query<(
        &Native,
        &Storey,
        Option<&KnockedOut>,
        &mut Place,
        &mut Look,
        Option<&mut Hitbox>,
    )>,
    (tick, floors): (Res<Tick>, Res<Floors>),
) {
    for (native, storey, out, mut place, mut look, hitbox) in &mut natives {
        let (foe, room) = (native.foe, floors.at_row(storey.0));
        let when = out.map_or(tick.0, |out| out.0);
        let (now, next) = (foe.on(when), foe.on(when + Ticks(1)));
        let doing = if out.is_some() { "out" } else { now.doing.unwrap_or("move") };
        let (world, mut frame) = (room.world.name(), None);
        // The pixels from its feet to the point that its picture is drawn from.
        let (sprite, lowering) = match foe.name() {
            "guardian" => {
                let throws = |it: &Foe| {
                    it.on(when).doing.is_none()
                        && it.on(when + Ticks(TICKS_WINDING_UP)).doing.is_some()
                };
                let doing = match native.wounds {
                    _ if out.is_some() => doing,
                    (1.., since) if (when - since).0 < TICKS_REELING => "hurt",
                    _ if room.foes.iter().any(throws) => "attack",
                    _ => doing,
                };
                (format!("guardian/{world}/{doing}"), 4)
            }
            "missile" => (format!("guardian/{world}/shot"), -3),
            "icicle" => {
                let grows = |ahead: &u32| foe.on(when + Ticks(10 * ahead)).doing == Some("grow");
                frame = (doing == "grow").then(|| 2 - (1..3).filter(grows).count() as u16);
                let doing = now.doing.unwrap_or("hang");
                (format!("icicle/{doing}"), if doing == "shatter" { 0 } else { 2 })
            }
            name => (format!("{name}/{doing}"), if foe.walks() { 0 } else { 4 }),
        };
        *place = tumble(Place::from(now.feet).offset(0, lowering), tick.0 - when);
        if let Some(mut hitbox) = hitbox {
            let down = now.feet.y + Subpixels::pixels(lowering as i32);
            hitbox.0 = now.hull.map_or(Rect::default(), |hull| hull.shifted(-now.feet.x, -down));
        }
        *look = Look {
            sprite: sprite.into(),
            frame,
            layer: match foe.name() {
                _ if out.is_some() => Layer::Front,
                // It comes up out of the floor.
                "mole" => Layer::Light,
                _ => Layer::Hazards,
            },
            anchor: if native.is("missile") { Anchor::Centre } else { Anchor::Feet },
            flip_x: if next.feet.x == now.feet.x { look.flip_x } else { next.feet.x < now.feet.x },
            hidden: now.doing.is_none() && out.is_none(),
            ..Look::default()
        };
    }
}
