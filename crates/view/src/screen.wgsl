// Enlarges the canvas and colours it. Every pixel comes from one of the two tables, so the window
// can hold nothing but the palette's four colours.

#import bevy_sprite::mesh2d_vertex_output::VertexOutput

struct Settings {
    world: array<vec4<f32>, 4>,
    menus: array<vec4<f32>, 4>,
    corner: vec2<f32>,
    scale: f32,
}

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> settings: Settings;
@group(#{MATERIAL_BIND_GROUP}) @binding(1) var canvas: texture_2d<f32>;

// An ordered dither's threshold, kept clear of 0 and 1 so that a whole shade is never dithered.
fn threshold(pixel: vec2<i32>) -> f32 {
    let mixed = pixel.x ^ pixel.y;
    let rank = (mixed & 1) * 8 + (pixel.y & 1) * 4 + (mixed & 2) + (pixel.y & 2) / 2;
    return 0.125 + f32(rank) * 0.05;
}

@fragment
fn fragment(in: VertexOutput) -> @location(0) vec4<f32> {
    let pixel = vec2<i32>(floor((in.position.xy - settings.corner) / settings.scale));
    if any(pixel < vec2(0)) || any(pixel >= vec2<i32>(textureDimensions(canvas))) {
        return settings.menus[0];
    }
    // Red is the shade, green marks lit ground and blue marks the interface.
    let texel = textureLoad(canvas, pixel, 0);
    var shade = min(u32(texel.r * 3.0 + threshold(pixel)), 3u);
    if texel.g > 0.1 {
        shade = select(3u, 2u, texel.r < 0.1);
    }
    return select(settings.world[shade], settings.menus[shade], texel.b > 0.5);
}
