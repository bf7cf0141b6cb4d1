cmake_minimum_required(VERSION 3.18)
project(GncExample C)

add_subdirectory(.. gnc)
add_executable(three_jobs three_jobs.c)
target_link_libraries(three_jobs PRIVATE Gnc::Flight)
