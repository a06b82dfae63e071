# The libraries that core links, for this build and for users of the installed package. Those without a CMake
# package become imported targets here.
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)

function(couplet_find_library name header)
  find_path(${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(${name}_LIBRARY NAMES ${ARGN} REQUIRED)
  if(NOT TARGET Couplet::${name})
    add_library(Couplet::${name} UNKNOWN IMPORTED)
    set_target_properties(Couplet::${name} PROPERTIES
      IMPORTED_LOCATION ${${name}_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${${name}_INCLUDE_DIR})
  endif()
endfunction()

couplet_find_library(gmp gmp.h gmp)
couplet_find_library(gmpxx gmpxx.h gmpxx)
couplet_find_library(mpfr mpfr.h mpfr)
couplet_find_library(flint flint/flint.h flint)
couplet_find_library(arb arb.h flint-arb arb)
couplet_find_library(hwy hwy/highway.h hwy)
couplet_find_library(xlsxwriter xlsxwriter.h xlsxwriter)
couplet_find_library(dxflib dxflib/dl_dxf.h dxflib)
couplet_find_library(clipper polyclipping/clipper.hpp polyclipping)
couplet_find_library(zip zip.h zip)
couplet_find_library(pugixml pugixml.hpp pugixml)
