// A right solution that builds an explicit graph, with a map from each pair (x, p) to its node.
#include <algorithm>
#include <cstdio>
#include <map>
#include <queue>
#include <vector>
#define rep(i, a, b) for (int i = (a); i <= (b); i++)
using namespace std;
typedef long long ll;
typedef pair<ll, int> pli;
const int MX = 600010;
int n, m, k, tot, du[MX], V[MX], W[MX];
ll pre[MX], dist[MX];
vector<pli> G[MX], E[MX];
map<pair<int, int>, int> name;
int id(int x, int p) { int& it = name[{x, p}]; return it ? it : it = ++tot; }
void link(int a, int b, ll c) { G[a].push_back({c, b}); }
int get() { int x; return scanf("%d", &x) == 1 ? x : 0; }

int main() {
    get(); n = get(); m = get(); k = get(); tot = n;
    rep(i, 1, k - 1) V[i] = get();
    rep(i, 2, k) W[i] = get(), pre[i] = pre[i - 1] + W[i];
    rep(x, 1, n) {
        du[x] = get();
        rep(j, 1, du[x]) { int y = get(); E[x].push_back({get(), y}); }
    }
    rep(x, 1, n) rep(j, 1, du[x]) {
        int y = E[x][j - 1].second, t = min(j, du[y]);
        ll z = E[x][j - 1].first;
        link(id(x, j), y, z);
        if (t) link(id(x, j), id(y, t), z + pre[j] - pre[t]);
        if (j < du[x]) link(id(x, j), id(x, j + 1), V[j]);
        if (j > 1) link(id(x, j), id(x, j - 1), W[j]);
    }
    link(1, id(1, 1), 0);
    fill(dist, dist + MX, 1LL << 60);
    priority_queue<pli> q;
    q.push({dist[1] = 0, 1});
    while (q.size()) {
        pli top = q.top();
        q.pop();
        int u = top.second;
        if (-top.first != dist[u]) continue;
        for (pli e : G[u])
            if (dist[u] + e.first < dist[e.second]) q.push({-(dist[e.second] = dist[u] + e.first), e.second});
    }
    rep(x, 1, n) printf("%lld ", dist[x] >> 60 ? -1 : dist[x]);
}
