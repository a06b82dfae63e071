#!/bin/bash
# Checks what the installer asks of the system, with stand-ins for dpkg-query, apt-get and sudo.
source "$(dirname "$(readlink -f "$0")")/../../installer/common.sh"

STAND_INS=$(mktemp -d)
export STAND_INS
trap 'rm -rf "$STAND_INS"' EXIT
stand_in() { printf '#!/bin/bash\n%s\n' "$2" >"$STAND_INS/$1" && chmod +x "$STAND_INS/$1"; }
stand_in dpkg-query 'grep -qxF "${*: -1}" "$STAND_INS/present" && echo "installed " || echo "not-installed "'
stand_in apt-get 'echo "$*" >>"$STAND_INS/asked"'
stand_in sudo 'echo sudo >>"$STAND_INS/asked"; exec "$@"'
PATH=$STAND_INS:$PATH

packages_for build | grep -vx -e libhwy-dev -e cmake >"$STAND_INS/present"
install_packages build
grep -q 'install --no-install-recommends cmake libhwy-dev$' "$STAND_INS/asked" ||
  fail "the first run did not install just what was missing: $(<"$STAND_INS/asked")"
[[ $(grep -cx sudo "$STAND_INS/asked") == $((EUID == 0 ? 0 : 2)) ]] || fail "sudo is for everyone but root"

packages_for build >"$STAND_INS/present"
rm "$STAND_INS/asked"
install_packages build
[[ ! -e $STAND_INS/asked ]] || fail "the second run asked for something: $(<"$STAND_INS/asked")"
