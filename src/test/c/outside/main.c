/* Options, initial data, boundaries, time stepping and output. */
#include "outside.h"

enum { MOST = 20000 };
static char **arguments;
static int n;
static double x[MOST];
static real dx;
static Vec store[5][MOST + 2 * GHOSTS];
static Vec *const q = store[0] + GHOSTS, *const old = store[1] + GHOSTS, *const w = store[2] + GHOSTS;
static Vec *const flux = store[3] + GHOSTS, *const cell_flux = store[4] + GHOSTS;

/* The last one given counts. */
const char *option(const char *key, const char *otherwise) {
    size_t length = strlen(key);
    for (char **argument = arguments; *argument; argument++)
        if (!strncmp(*argument, key, length) && (*argument)[length] == '=') otherwise = *argument + length + 1;
    return otherwise;
}

static void stop(const char *why) {
    fprintf(stderr, "outside: %s\n", why);
    exit(3);
}

static Vec initial(double r, double u, double p) {
    Vec cell = conserved((Vec){{r, u, p}});
    if (SLIP("no-initial-kinetic-energy")) cell.v[ENE] = p / (gam - 1);
    if (SLIP("velocity-for-momentum")) cell.v[MOM] = u;
    if (SLIP("pressure-for-energy")) cell.v[ENE] = p + r * u * u / 2;
    if (SLIP("initial-kinetic-energy-not-halved")) cell.v[ENE] += r * u * u / 2;
    if (SLIP("gamma-fixed-in-initial-energy")) cell.v[ENE] = 2.5 * p + r * u * u / 2;
    return cell;
}

static void read_cells(const char *name) {
    FILE *in = fopen(name, "r");
    double r, u, p;
    if (!in || fscanf(in, "%*s")) stop("cannot read the input");
    while (n < MOST && fscanf(in, "%lf,%lf,%lf,%lf", &x[n], &r, &u, &p) == 4) q[n++] = initial(r, u, p);
    if (SLIP("input-off-by-one")) memmove(q, q + 1, (n - 1) * sizeof *q);
    dx = (x[n - 1] - x[0]) / (SLIP("dx-from-centres") ? n : n - 1);
}

static void two_states(void) {
    double start, end, at = atof(option("interface", "0.5")), s[2][3];
    n = atoi(option("cells", "200"));
    if (sscanf(option("domain", "0,1"), "%lf,%lf", &start, &end) != 2 || n > MOST
        || sscanf(option("left", "1,0,1"), "%lf,%lf,%lf", s[0], s[0] + 1, s[0] + 2) != 3
        || sscanf(option("right", "0.125,0,0.1"), "%lf,%lf,%lf", s[1], s[1] + 1, s[1] + 2) != 3) stop("bad problem");
    dx = (end - start) / n;
    if (IS("interface", "cell-past-middle")) at = (start + end) / 2 + dx;
    /* Nodes include both ends. */
    int cells = n;
    n += IS("grid", "nodes");
    for (int i = 0; i < n; i++) {
        x[i] = start + (i + (n > cells ? 0 : 0.5)) * (end - start) / cells;
        double *state = s[x[i] >= at];
        q[i] = initial(state[0], state[1], state[2]);
    }
    if (n > cells && IS("boundary", "periodic")) EACH(k) q[0].v[k] = q[cells].v[k] = (q[0].v[k] + q[cells].v[k]) / 2;
}

static void fill_ghosts(void) {
    for (int g = 0; g < GHOSTS; g++) {
        Vec *left = &w[-1 - g], *right = &w[n + g];
        if (IS("boundary", "periodic") && IS("grid", "nodes")) {
            *left = w[n - 2 - g];
            *right = w[g + 1];
        } else if (IS("boundary", "periodic")) {
            *left = w[SLIP("periodic-ghosts-reversed") ? n - GHOSTS + g : n - 1 - g];
            *right = w[SLIP("periodic-off-by-one") ? g + 1 : g];
        } else if (IS("boundary", "reflecting")) {
            *left = w[SLIP("wall-skips-a-cell") ? g + 1 : g];
            *right = w[n - 1 - g];
            left->v[VEL] *= -1;
            right->v[VEL] *= SLIP("right-wall-keeps-velocity") ? 1 : -1;
        } else if (!strcmp(option("boundary", "transmissive"), "transmissive")) {
            *left = w[0];
            *right = w[n - 1];
            if (SLIP("open-end-reflects")) right->v[VEL] *= -1;
        } else {
            stop("unknown boundary");
        }
    }
}

static real fastest(void) {
    real most = 0;
    for (int i = 0; i < n; i++) {
        Vec cell = primitive(q[i]);
        real u = SLIP("dt-without-abs") ? cell.v[VEL] : SLIP("dt-without-velocity") ? 0 : fabs(cell.v[VEL]);
        if (SLIP("integer-abs")) u = abs((int)cell.v[VEL]);
        if (!(cell.v[RHO] > 0 && cell.v[PRE] > 0)) stop("negative density or pressure");
        most = fmax(SLIP("dt-from-last-cell") ? 0 : most, u + sound(cell));
    }
    return most;
}

/* Finite differences of point values, with Lax-Friedrichs splitting. */
static void split_fluxes(void) {
    real s = fastest();
    Vec *plus = cell_flux, *minus = w;
    for (int i = -GHOSTS; i < n + GHOSTS; i++) {
        Vec f = euler_flux(w[i]), cell = conserved(w[i]);
        EACH(k) plus[i].v[k] = (f.v[k] + s * cell.v[k]) / 2, minus[i].v[k] = (f.v[k] - s * cell.v[k]) / 2;
    }
    for (int i = 0; i <= n; i++)
        EACH(k) flux[i].v[k] = weno5(plus[i - 3].v[k], plus[i - 2].v[k], plus[i - 1].v[k], plus[i].v[k], plus[i + 1].v[k])
            + weno5(minus[i + 2].v[k], minus[i + 1].v[k], minus[i].v[k], minus[i - 1].v[k], minus[i - 2].v[k]);
}

static void upwind_fluxes(real dt) {
    Vec low, high, before;
    reconstruct(w - 1, dt / dx, &low, &before);
    for (int i = 0; i <= n; i++) {
        reconstruct(w + i, dt / dx, &low, &high);
        flux[i] = riemann_flux(before, low, dt / dx);
        before = high;
    }
}

/* q = keep old + take (q + dt L(q)) */
static void stage(real keep, real take, real dt) {
    if (keep == 0 || !SLIP("stale-primitives"))
        for (int i = 0; i < n; i++) w[i] = primitive(q[i]);
    if (keep == 0 || !SLIP("ghosts-once-a-step")) fill_ghosts();
    if (IS("recon", "differences")) split_fluxes(); else upwind_fluxes(dt);
    for (int i = 0; i < n - SLIP("last-cell-not-updated"); i++)
        EACH(k) q[i].v[k] = keep * old[i].v[k] + take * (q[i].v[k] - dt / dx * (flux[i + 1].v[k] - flux[i].v[k]));
}

static void step(real dt) {
    memcpy(old, q, n * sizeof *q);
    stage(0, 1, dt);
    if (SLIP("old-saved-too-late")) memcpy(old, q, n * sizeof *q);
    if (IS("step", "rk2") && !SLIP("second-stage-dropped")) stage(0.5, 0.5, SLIP("half-dt-in-second-stage") ? dt / 2 : dt);
    if (IS("step", "rk3")) {
        if (SLIP("rk3-weights-swapped")) stage(0.25, 0.75, dt); else stage(0.75, 0.25, dt);
        if (SLIP("rk3-last-stage-dropped")) return;
        real take = SLIP("rk3-weights-rounded") ? 0.6666 : (real)2 / 3;
        stage(SLIP("rk3-weights-rounded") ? 0.3333 : 1 - take, take, dt);
    }
}

static void march(real end, real cfl) {
    real first = fastest();
    for (real t = 0; t < end;) {
        real dt = cfl * dx / (SLIP("dt-never-updated") ? first : fastest());
        if (option("dt", NULL)) dt = atof(option("dt", NULL));
        if (SLIP("cfl-divides")) dt /= cfl * cfl;
        if (SLIP("dt-floor")) dt = fmax(dt, (real)1e-4);
        int last = t + dt >= end;
        if (last && SLIP("last-step-skipped")) break;
        step(last && !SLIP("last-step-not-cut") ? end - t : dt);
        t = last ? end : t + dt;
    }
}

static void write_cells(const char *name) {
    FILE *out = fopen(name, "w");
    const char *format = option("format", "%.17g");
    if (!out) stop("cannot write the output");
    if (!IS("header", "no")) fputs(IS("print", "conserved") ? "x,rho,mom,E\n" : "x,rho,u,p\n", out);
    for (int i = 0; i < n + IS("rows", "ghost"); i++) {
        Vec cell = primitive(q[i < n ? i : n - 1]);
        if (IS("print", "conserved")) cell = conserved(cell);
        fprintf(out, format, (i < n ? x[i] : x[n - 1] + dx) - IS("x", "face") * dx / 2 + IS("x", "shifted") * 0.045);
        EACH(k) fputc(',', out), fprintf(out, format, (double)cell.v[k]);
        fputc('\n', out);
    }
    fclose(out);
}

int main(int count, char **values) {
    arguments = values + (count > 0);
    gam = SLIP("gamma-ignored") ? 1.4 : atof(option("gamma", "1.4"));
    if (option("input", NULL)) read_cells(option("input", NULL)); else two_states();
    march(atof(option("time", "0.2")), atof(option("cfl", "0.5")));
    write_cells(option("output", "out.csv"));
    return 0;
}
