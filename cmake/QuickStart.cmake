# Loading shared libraries is half of a small solve, mostly because Debian's FLINT, Arb and NTL bind all their
# symbols at once. This shortens it for one program. A step that the system does not allow is left out.
option(COUPLET_QUICK_START "Link couplet-cli so that it starts sooner, with dxflib, pugixml and part of NTL in it" ON)

# FLINT 2 asks for NTL, though only to convert its numbers, which Couplet never does. The linker takes the
# few functions concerned from NTL's archive, and with NTL's name the program then answers FLINT's request.
function(couplet_ntl_in_program result)
  find_library(ntl_ARCHIVE libntl.a)
  file(REAL_PATH "${ntl_LIBRARY}" path)
  if(NOT ntl_ARCHIVE OR NOT path MATCHES "/(libntl\\.so\\.[0-9]+)[^/]*$")
    return()
  endif()
  set(link ${ntl_ARCHIVE} ${gmp_LIBRARY} -Wl,-soname,${CMAKE_MATCH_1})
  include(CheckCXXSourceRuns)
  set(CMAKE_REQUIRED_LIBRARIES -Wl,--no-as-needed ${flint_LIBRARY} ${link})
  check_cxx_source_runs("int main() {}" COUPLET_CAN_HOLD_NTL)
  if(COUPLET_CAN_HOLD_NTL)
    set(${result} ${link} PARENT_SCOPE)
  endif()
endfunction()

function(couplet_start_quickly target)
  if(NOT COUPLET_QUICK_START OR COUPLET_SANITIZE OR CMAKE_CROSSCOMPILING)
    return()
  endif()
  find_library(ntl_LIBRARY ntl)
  couplet_ntl_in_program(ntl_inside)
  if(ntl_LIBRARY AND NOT ntl_inside)
    set(ntl_outside ${ntl_LIBRARY})
  endif()
  # The loader looks each symbol up in the libraries in this order.
  target_link_options(${target} PRIVATE
    LINKER:--push-state,--no-as-needed ${flint_LIBRARY} -lstdc++ ${ntl_outside} ${arb_LIBRARY} LINKER:--pop-state)
  target_link_libraries(${target} PRIVATE ${ntl_inside})
  foreach(library dxflib pugixml)
    find_library(${library}_ARCHIVE lib${library}.a)
    if(${library}_ARCHIVE)
      # Whole, since it comes before the code that needs it. The shared one is then not needed.
      target_link_libraries(${target} PRIVATE $<LINK_LIBRARY:WHOLE_ARCHIVE,${${library}_ARCHIVE}>)
    endif()
  endforeach()
endfunction()
