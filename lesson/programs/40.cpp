// Tests 1-8: Dijkstra's algorithm on all n * k states.
// zh: 测试点 1～8：在全部 n * k 个状态上跑 Dijkstra。
#include <bits/stdc++.h>
using namespace std;
using ll = long long;
const ll INF = 1e18;

int main() {
    ifstream in("robot.in");
    ofstream out("robot.out");
    int c, n, m, k;
    in >> c >> n >> m >> k;
    // A larger table would not fit in time or in memory.
    // zh: 状态再多，时间和空间都不够了。
    if (1LL * n * k > 5000000) return 0;
    vector<ll> v(k + 1), w(k + 1);
    for (int p = 1; p < k; p++) in >> v[p];
    for (int p = 2; p <= k; p++) in >> w[p];
    vector<vector<pair<int, int>>> roads(n + 1);
    for (int x = 1, d; x <= n; x++) {
        in >> d;
        roads[x].resize(d);
        for (auto &road : roads[x]) in >> road.first >> road.second;
    }

    vector<vector<ll>> dist(n + 1, vector<ll>(k + 1, INF));
    using Entry = tuple<ll, int, int>;
    priority_queue<Entry, vector<Entry>, greater<Entry>> heap;
    auto relax = [&](int x, int p, ll cost) {
        if (cost >= dist[x][p]) return;
        dist[x][p] = cost;
        heap.emplace(cost, x, p);
    };
    relax(1, 1, 0);
    while (!heap.empty()) {
        ll cost;
        int x, p;
        tie(cost, x, p) = heap.top();
        heap.pop();
        if (cost > dist[x][p]) continue;
        int d = roads[x].size();
        // Raising p past the last road is of no use.
        // zh: 把 p 增大到超过出度没有用处。
        if (p < d) relax(x, p + 1, cost + v[p]);
        if (p > 1) relax(x, p - 1, cost + w[p]);
        if (p <= d) relax(roads[x][p - 1].first, p, cost + roads[x][p - 1].second);
    }

    // The robot may stop with any p.
    // zh: 停下时 p 可以是任何值，所以对各层取最小值。
    for (int x = 1; x <= n; x++) {
        ll best = *min_element(dist[x].begin(), dist[x].end());
        out << (best == INF ? -1 : best) << (x < n ? ' ' : '\n');
    }
}
