# shellcheck shell=sh
# Sourced by the other scripts: what Surefoot needs from the system, and how to get it.
# shellcheck disable=SC2034

LINKER_PACKAGES="gcc libc6-dev"
BUILD_PACKAGES="$LINKER_PACKAGES pkg-config libasound2-dev libudev-dev libwayland-dev libxkbcommon-dev"
WINDOW_PACKAGES="libvulkan1 libx11-xcb1 libxcursor1 libxi6 libxkbcommon-x11-0"
VIRTUAL_SCREEN_PACKAGES="mesa-vulkan-drivers xvfb xauth xdotool imagemagick"

say() {
    printf '%s\n' "$@" >&2
}

has() {
    command -v "$1" >/dev/null 2>&1
}

need_rust() {
    has cargo || PATH="${CARGO_HOME:-$HOME/.cargo}/bin:$PATH"
    has cargo && return
    say "error: Surefoot is built with Rust, and cargo was not found" \
        "  install it from https://rustup.rs and run this again"
    exit 1
}

# need_packages "NAME...": installs those of these Debian packages that are missing.
need_packages() {
    [ "$(uname -s)" = Linux ] || return 0
    if ! has apt-get || ! has dpkg-query; then
        advise_other_linux "$1"
        return
    fi
    missing=
    for package in $1; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q ' installed$' ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0

    say "Installing system packages:$missing"
    as_root=
    if [ "$(id -u)" != 0 ]; then
        has sudo || give_up_on "$missing"
        as_root=sudo
    fi
    # One unreachable source fails the update, though the others may well hold what is needed.
    $as_root apt-get update -qq >&2 || true
    # shellcheck disable=SC2086
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $missing >&2 || give_up_on "$missing"
}

give_up_on() {
    say "error: could not install the packages" "  as root, run: apt-get install$1"
    exit 1
}

advise_other_linux() {
    say "This is not Debian or Ubuntu, so no packages are installed for you." \
        "If what follows fails, install your system's equivalents of: $1" \
        "  Fedora: dnf install gcc alsa-lib-devel systemd-devel wayland-devel libxkbcommon-x11-devel" \
        "  Arch:   pacman -S base-devel alsa-lib wayland libxkbcommon-x11"
}
