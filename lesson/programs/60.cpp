// Tests 1-12: all n * k states, or one layer if changing p is free.
// zh: 测试点 1～12：分层图；如果修改 p 不花钱，就只留一层。
#include <bits/stdc++.h>
using namespace std;
using ll = long long;
const ll INF = 1e18;

int main() {
    ifstream in("robot.in");
    ofstream out("robot.out");
    int c, n, m, k;
    in >> c >> n >> m >> k;
    vector<ll> v(k + 1), w(k + 1);
    for (int p = 1; p < k; p++) in >> v[p];
    for (int p = 2; p <= k; p++) in >> w[p];
    vector<vector<pair<int, int>>> roads(n + 1);
    for (int x = 1, d; x <= n; x++) {
        in >> d;
        roads[x].resize(d);
        for (auto &road : roads[x]) in >> road.first >> road.second;
    }

    // Property A: every price is 0, so p does not matter.
    // zh: 特殊性质 A：修改 p 的费用全为 0，p 是多少都无所谓。
    bool isFree = *max_element(v.begin(), v.end()) + *max_element(w.begin(), w.end()) == 0;
    if (isFree) k = 1;
    if (1LL * n * k > 5000000) return 0;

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
        if (isFree) {
            for (auto road : roads[x]) relax(road.first, 1, cost + road.second);
            continue;
        }
        int d = roads[x].size();
        if (p < d) relax(x, p + 1, cost + v[p]);
        if (p > 1) relax(x, p - 1, cost + w[p]);
        if (p <= d) relax(roads[x][p - 1].first, p, cost + roads[x][p - 1].second);
    }

    for (int x = 1; x <= n; x++) {
        ll best = *min_element(dist[x].begin(), dist[x].end());
        out << (best == INF ? -1 : best) << (x < n ? ' ' : '\n');
    }
}
