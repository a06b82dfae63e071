# Installs the build to a prefix with a space, moves it, and uses its command line and its library there.
set(scratch "${BUILD}/install test")
set(prefix "${scratch}/moved prefix")

function(run)
  execute_process(COMMAND ${ARGN} RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE errors)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "${ARGN}\nended with ${status}:\n${output}${errors}")
  endif()
  set(output "${output}${errors}" PARENT_SCOPE)
endfunction()

function(expect_output pattern)
  if(NOT output MATCHES "${pattern}")
    message(FATAL_ERROR "expected '${pattern}' in:\n${output}")
  endif()
endfunction()

file(REMOVE_RECURSE ${scratch})
run(${CMAKE_COMMAND} --install ${BUILD} --prefix "${scratch}/first prefix")
file(RENAME "${scratch}/first prefix" ${prefix})

set(expected share/man/man1/couplet-cli.1.gz share/bash-completion/completions/couplet-cli share/doc/couplet/copyright)
if(WINDOW)
  list(APPEND expected bin/couplet share/applications/couplet.desktop share/mime/packages/couplet.xml
    share/icons/hicolor/scalable/apps/couplet.svg share/metainfo/app.couplet.Couplet.metainfo.xml)
endif()
foreach(file IN LISTS expected)
  if(NOT EXISTS ${prefix}/${file})
    message(FATAL_ERROR "${file} was not installed")
  endif()
endforeach()

run(${prefix}/bin/couplet-cli synth ${prefix}/share/couplet/examples/tasks/five-point.csv)
expect_output("36 of 36")

run(${CMAKE_COMMAND} -S ${prefix}/share/couplet/examples/library -B ${scratch}/example -G ${GENERATOR}
  -DCMAKE_PREFIX_PATH=${prefix} -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS}
  -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON)
run(${CMAKE_COMMAND} --build ${scratch}/example)
run(${scratch}/example/example)
expect_output("x = 1\\.9318516525781[0-9]*, y = 0\\.5176380902050")
expect_output("36 of 36")
expect_output("prove")

file(REMOVE_RECURSE ${scratch})
