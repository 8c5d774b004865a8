/* Times one analysis with METIS and one factorisation. Prints the seconds and the entries of L.
   The file holds the size and the entry count, the column starts, the rows, and the values of an upper triangle. */
#include <cholmod.h>
#include <stdio.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

int main(int count, char **arguments) {
    FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
    int sizes[2];
    if (file == NULL || fread(sizes, sizeof(int), 2, file) != 2) {
        fputs("usage: cholmod MATRIX\n", stderr);
        return 2;
    }
    size_t size = (size_t)sizes[0];
    size_t entries = (size_t)sizes[1];
    cholmod_common common;
    cholmod_start(&common);
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_METIS;
    cholmod_sparse *matrix = cholmod_allocate_sparse(size, size, entries, 1, 1, 1, CHOLMOD_REAL, &common);
    if (matrix == NULL || fread(matrix->p, sizeof(int), size + 1, file) != size + 1 ||
        fread(matrix->i, sizeof(int), entries, file) != entries ||
        fread(matrix->x, sizeof(double), entries, file) != entries) {
        return 1;
    }
    double start = now();
    cholmod_factor *factor = cholmod_analyze(matrix, &common);
    if (factor == NULL || !cholmod_factorize(matrix, factor, &common) || common.status != CHOLMOD_OK) {
        return 1;
    }
    printf("%.3f %.0f\n", now() - start, common.lnz);
    return 0;
}
