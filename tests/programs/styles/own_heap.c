/* A right solution with its own heap and reader, in which an arrival jumps to the nearest state. */
#include <stdio.h>
#define M 300010
typedef long long LL;
int n, m, k, cnt, sz, L[M], R[M], own[M], go[M], wt[M], hid[4 * M];
LL A[M], B[M], f[M], res[M], hv[4 * M];

int rd(void) {
    int x = 0, c = getchar();
    while (c != EOF && c < '0') c = getchar();
    for (; c >= '0'; c = getchar()) x = x * 10 + c - '0';
    return x;
}
LL change(int a, int b) { return a < b ? A[b] - A[a] : B[a] - B[b]; }
void push(int e, LL val) {
    if (f[e] >= 0 && f[e] <= val) return;
    f[e] = val;
    int i = ++sz;
    for (; i > 1 && hv[i / 2] > val; i /= 2) hv[i] = hv[i / 2], hid[i] = hid[i / 2];
    hv[i] = val, hid[i] = e;
}
void pop(void) {
    LL val = hv[sz];
    int e = hid[sz--], i = 1;
    for (int j = 2; j <= sz; i = j, j *= 2) {
        if (j < sz && hv[j + 1] < hv[j]) j++;
        if (hv[j] >= val) break;
        hv[i] = hv[j], hid[i] = hid[j];
    }
    hv[i] = val, hid[i] = e;
}
int main(void) {
    rd(), n = rd(), m = rd(), k = rd();
    for (int i = 2; i <= k; i++) A[i] = A[i - 1] + rd();
    for (int i = 2; i <= k; i++) B[i] = B[i - 1] + rd();
    for (int u = 1; u <= n; u++) {
        L[u] = cnt + 1, res[u] = -1;
        for (int d = rd(); d; d--) cnt++, own[cnt] = u, go[cnt] = rd(), wt[cnt] = rd(), f[cnt] = -1;
        R[u] = cnt;
    }
    res[1] = 0;
    if (L[1] <= R[1]) push(1, 0);
    while (sz) {
        int e = hid[1], u = own[e], t = go[e], p = e - L[u] + 1, deg = R[t] - L[t] + 1;
        LL now = hv[1];
        pop();
        if (now > f[e]) continue;
        if (e < R[u]) push(e + 1, now + change(p, p + 1));
        if (e > L[u]) push(e - 1, now + change(p, p - 1));
        now += wt[e];
        if (res[t] < 0 || now < res[t]) res[t] = now;
        int q = p < deg ? p : deg;
        if (q) push(L[t] + q - 1, now + change(p, q));
    }
    for (int u = 1; u <= n; u++) printf("%lld ", res[u]);
    return 0;
}
