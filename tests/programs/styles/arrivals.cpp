// A right solution with a set for its heap, and a vector of states for each intersection.
#include <cstdio>
#include <set>
#include <vector>
using namespace std;
using i64 = long long;
const i64 INF = 4e18;
struct Road { int to, len; i64 best; };
struct State {
    i64 cost;
    int at, p;
    bool operator<(const State& o) const {
        if (cost != o.cost) return cost < o.cost;
        return at != o.at ? at < o.at : p < o.p;
    }
};
vector<vector<Road>> out;
set<State> open;

void improve(int at, int p, i64 cost) {
    i64& best = out[at][p].best;
    if (cost >= best) return;
    open.erase({best, at, p});
    best = cost;
    open.insert({cost, at, p});
}

int main() {
    int id, n, m, k;
    if (scanf("%d %d %d %d", &id, &n, &m, &k) != 4) return 1;
    vector<i64> up(k + 2), down(k + 2), total(k + 2), reach(n + 1, INF);
    for (int i = 0; i < k - 1; ++i) if (scanf("%lld", &up[i]) != 1) return 1;
    for (int i = 1; i < k; ++i) if (scanf("%lld", &down[i]) != 1) return 1;
    for (int i = 1; i < k; ++i) total[i] = total[i - 1] + down[i];
    out.resize(n + 1);
    for (int a = 1, d; a <= n && scanf("%d", &d) == 1; ++a)
        for (int b, c; d-- && scanf("%d %d", &b, &c) == 2;) out[a].push_back({b, c, INF});
    reach[1] = 0;
    if (!out[1].empty()) improve(1, 0, 0);
    while (!open.empty()) {
        State s = *open.begin();
        open.erase(open.begin());
        int last = int(out[s.at].size()) - 1;
        if (s.p < last) improve(s.at, s.p + 1, s.cost + up[s.p]);
        if (s.p > 0) improve(s.at, s.p - 1, s.cost + down[s.p]);
        Road r = out[s.at][s.p];
        i64 there = s.cost + r.len;
        if (there < reach[r.to]) reach[r.to] = there;
        int top = int(out[r.to].size()) - 1;
        if (top < 0) continue;
        if (s.p <= top) improve(r.to, s.p, there);
        else improve(r.to, top, there + total[s.p] - total[top]);
    }
    for (int a = 1; a <= n; ++a) printf("%lld ", reach[a] == INF ? -1 : reach[a]);
}
