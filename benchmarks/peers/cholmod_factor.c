/* Peer of `Kernels factor`: CHOLMOD's supernodal Cholesky factor of the matrix that `Kernels factor --write FILE` saves.
 *
 *     cc -O2 -I/usr/include/suitesparse cholmod_factor.c -lcholmod -o cholmod_factor
 *     OPENBLAS_NUM_THREADS=1 OMP_THREAD_LIMIT=1 ./cholmod_factor FILE
 *
 * CHOLMOD gets its own nested dissection, and repeats reuse the factor's storage. Prints one line of JSON.
 */
#include <cholmod.h>
#include <math.h>
#include <stdio.h>
#include <time.h>

static double now(void)
{
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* The matrix is symmetric, so its compressed rows serve as compressed columns. */
static cholmod_sparse *read_matrix(const char *path, cholmod_common *common)
{
  FILE *file = fopen(path, "rb");
  int size;
  if (!file || fread(&size, sizeof size, 1, file) != 1) {
    return NULL;
  }

  cholmod_sparse *matrix = cholmod_allocate_sparse(size, size, 1, 1, 1, 1, CHOLMOD_REAL, common);
  if (!matrix || fread(matrix->p, sizeof(int), size + 1, file) != (size_t)size + 1) {
    return NULL;
  }

  size_t count = ((int *)matrix->p)[size];
  int complete = cholmod_reallocate_sparse(count, matrix, common) && fread(matrix->i, sizeof(int), count, file) == count &&
                 fread(matrix->x, sizeof(double), count, file) == count;
  fclose(file);
  return complete ? cholmod_copy(matrix, 1, 1, common) : NULL;
}

int main(int argc, char **argv)
{
  cholmod_common common;
  cholmod_start(&common);
  common.nmethods = 1;
  common.method[0].ordering = CHOLMOD_NESDIS;
  common.supernodal = CHOLMOD_SUPERNODAL;
  cholmod_sparse *matrix = argc == 2 ? read_matrix(argv[1], &common) : NULL;
  if (!matrix) {
    fputs("Usage: cholmod_factor FILE, with a file from `Kernels factor --write FILE`\n", stderr);
    return 2;
  }

  double start = now();
  cholmod_factor *factor = cholmod_analyze(matrix, &common);
  double analysis_seconds = now() - start, seconds = INFINITY;
  for (int repeat = 0; repeat < 5; repeat++) {
    start = now();
    if (!cholmod_factorize(matrix, factor, &common) || common.status != CHOLMOD_OK) {
      return 1;
    }

    double elapsed = now() - start;
    seconds = elapsed < seconds ? elapsed : seconds;
  }

  size_t corner = matrix->nrow - 4;
  cholmod_dense *load = cholmod_zeros(matrix->nrow, 1, CHOLMOD_REAL, &common);
  ((double *)load->x)[corner] = 1;
  cholmod_dense *response = cholmod_solve(CHOLMOD_A, factor, load, &common);
  printf("{\"kernel\":\"factor\",\"unknowns\":%zu,\"seconds\":%g,\"analysis_seconds\":%g,\"corner_deflection\":%.17g}\n",
         matrix->nrow, seconds, analysis_seconds, ((double *)response->x)[corner]);
  return 0;
}
