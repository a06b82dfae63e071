# What the scripts that install, build and test Couplet share. Source it; it changes to the project's root.
set -euo pipefail
script=$(readlink -f "$0")
script_arguments=("$@")
cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.."

fail() {
  echo "$0: $*" >&2
  exit 1
}

# packages_for JOB...: their lines of installer/packages, one name to a line.
packages_for() {
  awk -v jobs=" $* " 'index(jobs, " " $1 " ") { for (i = 2; i <= NF; ++i) print $i }' installer/packages | sort -u
}

# install_packages JOB...: installs what is missing. With nothing missing it needs no password and no network.
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. Going on in the hope that you have:" $(packages_for "$@") >&2
    return
  fi
  local package missing=() as_root=()
  for package in $(packages_for "$@"); do
    [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || fail "sudo is missing. As root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive
    apt-get -q -y -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300)
  # One unreachable source should not stop an install from the others.
  "${apt[@]}" update >&2 || echo "apt-get update failed; using the package lists at hand." >&2
  "${apt[@]}" install --no-install-recommends "${missing[@]}" >&2
}

# Under sudo, starts the script again as the user who owns the checkout, so that it gains no files of root's.
leave_root() {
  if ((EUID == 0 && ${SUDO_UID:-0} != 0)) && [[ $(stat -c %u .) == "$SUDO_UID" ]]; then
    exec runuser -u "$SUDO_USER" -- "$script" "${script_arguments[@]}"
  fi
}

# One job for each core, but no more than the memory allows: a unit can take 1.5 GB to compile.
job_count() {
  awk -v cores="$(nproc)" '/^MemTotal/ { n = int($2 / 1500000); print n < 1 ? 1 : n < cores ? n : cores }' /proc/meminfo
}

# configure FOLDER [CMAKE_OPTION...]
configure() {
  local folder=$1 generator=(-G Ninja)
  shift
  if [[ -f $folder/CMakeCache.txt ]]; then
    if grep -qxF "CMAKE_HOME_DIRECTORY:INTERNAL=$PWD" "$folder/CMakeCache.txt"; then
      generator=()
    else
      generator+=(--fresh) # The checkout has been moved or copied.
    fi
  fi
  cmake -S . -B "$folder" "${generator[@]}" --log-level=WARNING -DCOUPLET_UNITY=ON "$@" >&2
}

# build FOLDER [TARGET...]
build() {
  local folder=$1
  shift
  cmake --build "$folder" --parallel "$(job_count)" ${1:+--target "$@"} >&2
}
