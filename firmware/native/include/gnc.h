/*
 * Gnc.Flight for C99 and C++. No call allocates, blocks or keeps state outside the memory that it is given.
 *
 * Units are SI and radians. Pointers must be valid unless a comment allows NULL. Zero an opaque object before its first
 * use, as static storage is, and give each thread its own. A call that answers anything but GNC_OK or GNC_IN_PROGRESS
 * leaves its outputs as they were. The C# type of the same name documents each field's range.
 */
#ifndef GNC_H
#define GNC_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 10 to 39: bad input. 40 to 69: outside the theory's domain. 70 to 99: no answer. 100 and up: frames and storage. */
typedef int32_t gnc_status;
enum {
    GNC_OK = 0,
    GNC_IN_PROGRESS = 1,
    GNC_NOT_FINITE = 10,
    GNC_OUT_OF_RANGE = 11,
    GNC_WORKSPACE_TOO_SMALL = 12,
    GNC_NOT_STARTED = 13,
    GNC_INVALID_BODY = 14,
    GNC_TIME_OUT_OF_ORDER = 15,
    GNC_INVALID_TABLE = 16,
    GNC_TABLE_FOR_OTHER_ALTITUDE = 17,
    GNC_TABLE_FOR_OTHER_PLANE = 18,
    GNC_INVALID_REGION = 19,
    GNC_UNBOUND_ORBIT = 40,
    GNC_DEGENERATE_ORBIT = 41,
    GNC_PERIAPSIS_TOO_LOW = 42,
    GNC_ECCENTRICITY_TOO_HIGH = 43,
    GNC_NEAR_CRITICAL_INCLINATION = 44,
    GNC_NEAR_RETROGRADE_EQUATORIAL = 45,
    GNC_EQUATORIAL_CHIEF = 46,
    GNC_SEPARATION_TOO_LARGE = 47,
    GNC_PERTURBATION_TOO_STRONG = 48,
    GNC_NEAR_EQUATORIAL = 49,
    GNC_NEAR_RESONANCE = 50,
    GNC_TRANSFER_PLANE_UNDEFINED = 51,
    GNC_TOO_STEEP = 60,
    GNC_OPPOSITE_SENSES = 61,
    GNC_NOT_CONVERGED = 70,
    GNC_TIME_TOO_SHORT = 71,
    GNC_SCHEME_DOES_NOT_APPLY = 72,
    GNC_NO_BURN_WINDOWS_UNMET = 73,
    GNC_MAX_BURN_UNMET = 74,
    GNC_MIN_BURN_UNMET = 75,
    GNC_MIN_BURN_SPACING_UNMET = 76,
    GNC_MIN_SEPARATION_UNMET = 77,
    GNC_THRUST_AXES_UNMET = 78,
    GNC_REGION_CANNOT_BE_HELD = 79,
    GNC_MIN_COAST_UNMET = 80,
    GNC_MAX_TRANSLATIONS_UNMET = 81,
    GNC_WARNING_TIME_UNMET = 82,
    GNC_TOO_FEW_FIXES = 83,
    GNC_NO_FROZEN_ORBIT = 84,
    GNC_NO_TRANSFER = 85,
    GNC_STEERING_INFEASIBLE = 86,
    GNC_TIME_TOO_LONG = 87,
    GNC_MAX_THRUST_UNMET = 95,
    GNC_NO_OSCILLATION = 96,
    GNC_UNSUPPORTED_VERSION = 100,
    GNC_UNKNOWN_REQUEST = 101,
    GNC_MALFORMED_REQUEST = 102,
    GNC_CHECKSUM_MISMATCH = 103,
    GNC_UPLOAD_INCOMPLETE = 104,
    GNC_STORAGE_FAILED = 105,
    GNC_MISSION_RUNNING = 106,
    GNC_STALE_COMMAND = 107
};

/* ---- Orbits ---- */

typedef struct gnc_vector { double x, y, z; } gnc_vector;

/* Osculating, in inertial axes with z along the body's pole. */
typedef struct gnc_state { gnc_vector position, velocity; } gnc_state;

typedef struct gnc_body { double mu, radius, j2, j3, j4; } gnc_body;

/* ex = e cos w, ey = e sin w, and latitude = M + w. */
typedef struct gnc_mean_orbit { double a, ex, ey, inclination, node, latitude; } gnc_mean_orbit;

/* An impulse in the craft's own radial, transverse and normal axes. */
typedef struct gnc_burn { double time; gnc_vector dv_rtn; } gnc_burn;

/* The Earth of EGM96. */
void gnc_earth(gnc_body *body);

/*
 * Bytes that the firmware keeps for the core. Each function answers nonzero if it moved them all. A write must replace
 * the bytes that it names and no others. The keeper only reads, so its write may be NULL.
 */
typedef struct gnc_storage {
    void *context;
    int (*read)(void *context, int32_t offset, uint8_t *bytes, int32_t count);
    int (*write)(void *context, int32_t offset, const uint8_t *bytes, int32_t count);
} gnc_storage;

/* ---- Reconfiguring a formation: the service "formation", and "schemes" for any method but the optimal ---- */

enum { GNC_DYNAMICS_J2_NONLINEAR = 0, GNC_DYNAMICS_J2 = 1, GNC_DYNAMICS_KEPLERIAN = 2 };

enum {
    GNC_METHOD_OPTIMAL = 0,
    GNC_METHOD_CLOSED_FORM = 1,
    GNC_METHOD_TANGENTIAL_PAIR = 2,
    GNC_METHOD_TANGENTIAL_TRIPLE = 3,
    GNC_METHOD_TANGENTIAL_TRIPLE_ENDS = 4,
    GNC_METHOD_TANGENTIAL_TRIPLE_FREE = 5,
    GNC_METHOD_REACHABLE_SET = 6,
    GNC_METHOD_RADIAL_PAIR = 7,
    GNC_METHOD_RADIAL_PAIR_NOW = 8,
    GNC_METHOD_RADIAL_TRIPLE = 9,
    GNC_METHOD_CROSSING = 10,
    GNC_METHOD_MIXED_PAIR = 11,
    GNC_METHOD_MIXED_PAIR_HALF_ORBIT = 12,
    GNC_METHOD_MIXED_PAIR_LEAST_SQUARES = 13,
    GNC_METHOD_COTANGENTIAL = 14,
    GNC_METHOD_FAR_POINT = 15
};

/* Deputy minus chief in mean elements, times the chief's semi-major axis. */
typedef struct gnc_relative_elements { double a, lambda, ex, ey, ix, iy; } gnc_relative_elements;

/* Zero sets no limit. */
typedef struct gnc_burn_limits {
    double max_burn, min_burn, min_spacing, min_separation;
    bool no_radial, no_transverse, no_normal;
} gnc_burn_limits;

typedef struct gnc_reconfiguration {
    gnc_body body;
    gnc_mean_orbit chief;
    gnc_relative_elements initial, target;
    double duration, drag_rate;
    gnc_burn_limits limits;
    int32_t dynamics, method;
    bool free_along_track;
} gnc_reconfiguration;

typedef struct gnc_planner { double opaque[2560]; } gnc_planner;

/* From a, e, inclination, node, argument of periapsis and mean anomaly. */
void gnc_mean_orbit_classical(gnc_mean_orbit *orbit, const double elements[6]);

/* Sets chief and initial from navigation, for the problem's body. */
gnc_status gnc_reconfiguration_from_states(gnc_reconfiguration *problem, const gnc_state *chief, const gnc_state *deputy);

/* windows holds the start and end of each of up to 64 no-burn windows; it may be NULL if there are none. */
gnc_status gnc_planner_start(gnc_planner *planner, const gnc_reconfiguration *problem, const double *windows, int32_t window_count);

/* One bounded slice. Repeat it while it answers GNC_IN_PROGRESS. */
gnc_status gnc_planner_step(gnc_planner *planner);

/* Ends the search early with the best plan so far, which still arrives and meets every limit. */
gnc_status gnc_planner_stop(gnc_planner *planner);

int32_t gnc_planner_burn_count(const gnc_planner *planner);
gnc_status gnc_planner_burn(gnc_planner *planner, int32_t index, gnc_burn *burn);

/* The plan's cost, and the least that any plan could cost in the linear model. */
void gnc_planner_cost(const gnc_planner *planner, double *total_dv, double *lower_bound);

/* ---- Propagating in a zonal field: the service "propagation" ---- */

enum { GNC_MODEL_INTERMEDIARY = 0, GNC_MODEL_KEPLER = 1, GNC_MODEL_INTERMEDIARY1 = 2, GNC_MODEL_INTERMEDIARY2 = 3, GNC_MODEL_NUMERICAL = 4 };

typedef struct gnc_propagator { double opaque[160]; } gnc_propagator;

/* Takes the state at time 0. */
gnc_status gnc_propagator_start(gnc_propagator *propagator, int32_t model, const gnc_body *body, const gnc_state *state);

/* The numerical model goes only forwards, and in slices: repeat the call while it answers GNC_IN_PROGRESS. */
gnc_status gnc_propagator_state(gnc_propagator *propagator, double time, gnc_state *state);

/* ---- Predicting from position fixes: the service "prediction" ---- */

#define GNC_TESSERAL_TABLE_LENGTH 184

typedef struct gnc_fit_settings { double body_angle, noise, memory; bool drag; } gnc_fit_settings;

typedef struct gnc_fit_summary {
    int32_t used, rejected, suspect, manoeuvres;
    double since, rms, decay;
} gnc_fit_summary;

typedef struct gnc_fit { double opaque[1200]; } gnc_fit;

void gnc_fit_defaults(gnc_fit_settings *settings);

/* table is GNC_TESSERAL_TABLE_LENGTH numbers, or NULL for the built-in Earth. */
gnc_status gnc_fit_start(gnc_fit *fit, const gnc_fit_settings *settings, const double *table);

/* body_fixed is nonzero for the body's turning axes. An outlier is counted in the summary, not refused. */
gnc_status gnc_fit_add(gnc_fit *fit, double time, const gnc_vector *position, int32_t body_fixed);
gnc_status gnc_fit_predict(gnc_fit *fit, double time, int32_t body_fixed, gnc_state *state);

/* Points into the fit. */
const gnc_fit_summary *gnc_fit_summary_of(const gnc_fit *fit);

/* ---- Keeping a low lunar orbit: the service "stationkeeping" ---- */

enum { GNC_REGION_CIRCLE = 0, GNC_REGION_SECTOR = 1, GNC_REGION_TERRAIN = 2, GNC_REGION_ALTITUDE = 3 };
enum { GNC_KEEPING_LEAST_DV = 0, GNC_KEEPING_GREEDY = 1 };

typedef struct gnc_region {
    int32_t kind;
    double e_min, e_max, argp_min, argp_max, min_height, max_height;
} gnc_region;

typedef struct gnc_stationkeeping_settings {
    gnc_region region;
    int32_t method;
    double semi_major_axis, duration, margin, reserve, max_burn, min_coast, warning_time;
    int32_t max_translations;
} gnc_stationkeeping_settings;

typedef struct gnc_keeper { double opaque[2048]; } gnc_keeper;

/* The tables, which the ground makes, lie in storage at these offsets. Only a terrain region reads the terrain. */
gnc_status gnc_keeper_start(gnc_keeper *keeper, const gnc_stationkeeping_settings *settings, const gnc_storage *storage,
                            int32_t table_at, int32_t table_length, int32_t terrain_at, int32_t terrain_length);
gnc_status gnc_keeper_add_window(gnc_keeper *keeper, double from, double to);

/* Give at least eight evenly spaced fixes an orbit, and after each step until the answer is not GNC_IN_PROGRESS. */
gnc_status gnc_keeper_navigate(gnc_keeper *keeper, double time, const gnc_state *state);
gnc_status gnc_keeper_step(gnc_keeper *keeper, const gnc_storage *storage);

/* The coming burns: 0 is the next. Report each as made or missed; a missed one is set again an orbit later. */
int32_t gnc_keeper_burn_count(const gnc_keeper *keeper);
gnc_status gnc_keeper_burn(const gnc_keeper *keeper, int32_t index, gnc_burn *burn);
gnc_status gnc_keeper_report_burn(gnc_keeper *keeper, int32_t made);

/* Until when the region holds with no further burn. */
double gnc_keeper_holds_until(const gnc_keeper *keeper);

/* ---- Frames: every service of the build, and the flight program ---- */

/* The doubles of workspace, and the bytes of storage, that serve every job. */
#define GNC_COMPUTER_WORKSPACE 2402
#define GNC_STORAGE_BYTES 655360

typedef struct gnc_computer { double opaque[3400]; } gnc_computer;

/* The bytes of a gnc_computer that this build uses. One with fewer services may be given that much less. */
int32_t gnc_computer_size(void);

/* The workspace and storage must outlast the computer, and none of the three may move. Propagation needs a workspace of only 2. */
gnc_status gnc_computer_init(gnc_computer *computer, int32_t size, double *workspace, int32_t workspace_length, const gnc_storage *storage);

/*
 * Takes one byte from the line. If that ends a request, answers it and returns how many bytes of *reply to send; otherwise 0.
 * A computer that is still zeroed drops the byte.
 */
int32_t gnc_computer_receive(gnc_computer *computer, uint8_t byte, const uint8_t **reply);

/* Whether the ground has asked for a restart: send the reply, then reset the processor or call gnc_computer_init again. */
int gnc_computer_wants_restart(const gnc_computer *computer);

/* Called if the core finds its own memory corrupt, and must not return. The library's is weak, and traps. */
void gnc_fault(void);

#ifdef __cplusplus
}
#endif

#endif
