# The Debian packages that installer/package builds with CPack, one for each component of the install.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Couplet developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME couplet)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION "A window and a command line that find, prove, draw and export the solutions.")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# These are loaded while it runs, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, libpangocairo-1.0-0, fonts-dejavu-core")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libcouplet-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The solvers as a static C++ library, with headers and a CMake package.")
string(JOIN ", " CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
  libgmp-dev libmpfr-dev libflint-dev libflint-arb-dev libhwy-dev libfmt-dev libxlsxwriter-dev
  libdxflib-dev libpolyclipping-dev libzip-dev libpugixml-dev)

include(CPack)
