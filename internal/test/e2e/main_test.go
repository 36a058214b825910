package e2e

import (
	"context"
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"sync"
	"testing"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

const (
	kiB = 1 << 10
	miB = 1 << 20
	giB = 1 << 30
)

var (
	vaultSize   int64 = 2 * miB
	everyDamage       = flag.Bool("every-damage", false, "mend each damage from each source that suffices, not from a choice of them")
	fork              = flag.String("fork", "", "run the stock geth under the `rules` of prague or amsterdam, not under its own")
	longNodes         = flag.Bool("long-nodes", false, "also run the slower tests of what real nodes do")
	scale             = flag.Float64("scale", 1, "share of their full size that the benchmarks take")
)

func TestMain(m *testing.M) {
	flag.Func("vault-size", "`size` of the vaults that are damaged, in MiB or GiB", func(text string) error {
		match := regexp.MustCompile(`^([1-9]\d*)(MiB|GiB)$`).FindStringSubmatch(text)
		if match == nil {
			return fmt.Errorf("expected a size such as 64MiB or 1GiB, not %q", text)
		}
		count, err := strconv.ParseInt(match[1], 10, 32)
		vaultSize = count * map[string]int64{"MiB": miB, "GiB": giB}[match[2]]
		return err
	})
	_ = flag.Set("test.parallel", "6") // Tests wait for chains more than they compute. The command line still wins.
	testtool.CollectLazily()
	defer func() {
		for _, cleanup := range slices.Backward(shared.cleanups) {
			cleanup()
		}
	}()
	m.Run()
}

// shared holds the servers that outlive the test that first needed them.
var shared struct {
	sync.Mutex
	providers map[string]*provider
	cleanups  []func()
}

// lasting is a test whose processes and folders stay until all tests have ended.
type lasting struct{ testing.TB }

func (lasting) Cleanup(cleanup func())   { shared.cleanups = append(shared.cleanups, cleanup) }
func (lasting) Context() context.Context { return context.Background() }

func (l lasting) TempDir() string {
	dir, err := os.MkdirTemp("", "holdfast-e2e-")
	must(l, err)
	l.Cleanup(func() { _ = os.RemoveAll(dir) })
	return dir
}

func sharedProvider(t testing.TB, name string, start func(testing.TB) chain) *provider {
	t.Helper()
	shared.Lock()
	defer shared.Unlock()
	if shared.providers == nil {
		shared.providers = map[string]*provider{}
	}
	if shared.providers[name] == nil {
		shared.providers[name] = newProvider(lasting{t}, start(lasting{t}))
	}
	return shared.providers[name]
}

// onDevnet and onGeth return a provider that no test may stop, on a chain whose time no test may move.
func onDevnet(t testing.TB) *provider { return sharedProvider(t, "devnet", newDevnet) }
func onGeth(t testing.TB) *provider   { return sharedProvider(t, "geth", newGeth) }

var bothChains = []struct {
	name   string
	start  func(testing.TB) chain
	shared func(testing.TB) *provider
}{{"devnet", newDevnet, onDevnet}, {"geth", newGeth, onGeth}}
