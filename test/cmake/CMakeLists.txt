# A user's project, with one program for each target. check.sh builds it.
cmake_minimum_required(VERSION 3.13)
project(user CXX)

find_package(kronpoly 99 QUIET)
if(kronpoly_FOUND)
  message(FATAL_ERROR "A later version was asked for, and found.")
endif()
find_package(kronpoly QUIET COMPONENTS abacus)
if(kronpoly_FOUND)
  message(FATAL_ERROR "An unknown component was asked for, and found.")
endif()

find_package(kronpoly 0.2 REQUIRED OPTIONAL_COMPONENTS ntl accel)

set(CMAKE_CXX_STANDARD 14)  # the targets must raise it where their headers need that
add_executable(readme "${CMAKE_BINARY_DIR}/readme.cpp")
target_link_libraries(readme kronpoly::kronpoly)

if(kronpoly_ntl_FOUND)
  add_executable(adapted square.cpp)
  target_compile_definitions(adapted PRIVATE BY_ADAPTER)
  target_link_libraries(adapted kronpoly::ntl)
  add_executable(accelerated square.cpp)
  target_link_libraries(accelerated kronpoly::accel)
endif()
