// All tests: Dijkstra's algorithm on the m states with p <= d.
// zh: 全部测试点：只在 p <= d 的 m 个状态上跑 Dijkstra。
#include <bits/stdc++.h>
using namespace std;
using ll = long long;
const ll INF = 1e18;

int main() {
    ifstream in("robot.in");
    ofstream out("robot.out");
    int c, n, m, k;
    in >> c >> n >> m >> k;
    // sumW[p] = w[2] + ... + w[p]
    vector<ll> v(k + 1), w(k + 1), sumW(k + 1);
    for (int p = 1; p < k; p++) in >> v[p];
    for (int p = 2; p <= k; p++) in >> w[p];
    partial_sum(w.begin(), w.end(), sumW.begin());
    // State (x, p) and road p of x share the number base[x] + p.
    // zh: 状态 (x, p) 和路口 x 的第 p 条道路共用编号 base[x] + p。
    vector<int> d(n + 1), base(n + 1), to(m + 1), len(m + 1);
    for (int x = 1; x <= n; x++) {
        in >> d[x];
        base[x] = base[x - 1] + d[x - 1];
        for (int p = 1; p <= d[x]; p++) in >> to[base[x] + p] >> len[base[x] + p];
    }

    vector<ll> dist(m + 1, INF), ans(n + 1, INF);
    using Entry = tuple<ll, int, int>;
    priority_queue<Entry, vector<Entry>, greater<Entry>> heap;
    auto relax = [&](int x, int p, ll cost) {
        if (cost >= dist[base[x] + p]) return;
        dist[base[x] + p] = cost;
        heap.emplace(cost, x, p);
    };
    // Stopping needs no descent, so the answer is updated first.
    // zh: 停下不需要下调，所以先更新答案，再付下调的费用。
    auto arrive = [&](int y, int p, ll cost) {
        ans[y] = min(ans[y], cost);
        int q = min(p, d[y]);
        if (q > 0) relax(y, q, cost + sumW[p] - sumW[q]);
    };
    arrive(1, 1, 0);
    while (!heap.empty()) {
        ll cost;
        int x, p;
        tie(cost, x, p) = heap.top();
        heap.pop();
        int id = base[x] + p;
        if (cost > dist[id]) continue;
        if (p < d[x]) relax(x, p + 1, cost + v[p]);
        if (p > 1) relax(x, p - 1, cost + w[p]);
        arrive(to[id], p, cost + len[id]);
    }

    for (int x = 1; x <= n; x++) out << (ans[x] == INF ? -1 : ans[x]) << (x < n ? ' ' : '\n');
}
