package devnet

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

const childVariable = "DEVNET_TEST_DIR"

var kills = flag.Int("kills", 15, "how many times to kill the chain")

// TestMain doubles as the process that is killed.
func TestMain(m *testing.M) {
	dir := os.Getenv(childVariable)
	if dir == "" {
		m.Run()
		return
	}
	chain, err := Start(Config{Dir: dir})
	if err != nil {
		panic(err)
	}
	fmt.Printf("{\"event\":\"ready\",\"url\":%q}\n", chain.URL())
	time.Sleep(time.Minute)
}

func start(t *testing.T, cfg Config) (*Chain, *ethclient.Client) {
	t.Helper()
	chain, err := Start(cfg)
	check(t, err)
	t.Cleanup(func() { check(t, chain.Close()) })
	return chain, dial(t, chain.URL())
}

func dial(t *testing.T, url string) *ethclient.Client {
	t.Helper()
	client, err := ethclient.Dial(url)
	check(t, err)
	t.Cleanup(client.Close)
	return client
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

var payee = common.Address{0xaa}

// pay sends one wei, and returns the receipt the moment that the chain shows it.
func pay(ctx context.Context, client *ethclient.Client) (*types.Receipt, error) {
	var hash common.Hash
	err := client.Client().CallContext(ctx, &hash, "eth_sendTransaction", map[string]any{"from": faucet, "to": payee, "value": "0x1"})
	for err == nil {
		if receipt, err := client.TransactionReceipt(ctx, hash); err == nil {
			return receipt, nil
		}
		time.Sleep(200 * time.Microsecond)
		_, err = client.ChainID(ctx)
	}
	return nil, err
}

// requireKept checks the receipts, and that the state has their transfers.
func requireKept(t *testing.T, client *ethclient.Client, receipts []*types.Receipt, paid int) {
	t.Helper()
	for _, seen := range receipts {
		kept, err := client.TransactionReceipt(t.Context(), seen.TxHash)
		if err != nil || kept.BlockHash != seen.BlockHash {
			t.Fatalf("lost transaction %s of chain block %d: %v", seen.TxHash, seen.BlockNumber, err)
		}
	}
	balance, err := client.BalanceAt(t.Context(), payee, nil)
	check(t, err)
	if balance.Int64() < int64(paid) {
		t.Fatalf("the state has %d of %d transfers", balance, paid)
	}
}

func TestAReceiptSurvivesKill9(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	launch := func() *testtool.Process {
		cmd := exec.Command(os.Args[0])
		cmd.Env = append(cmd.Environ(), childVariable+"="+dir)
		return testtool.Start(t, cmd)
	}
	var seen []*types.Receipt
	for i := range *kills {
		if i%3 == 0 { // also while it starts, the first time included
			starting := launch()
			time.Sleep(rand.N(150 * time.Millisecond))
			starting.Kill()
		}
		process := launch()
		client := dial(t, process.WaitFor("event", "ready").Text("url"))
		requireKept(t, client, seen[max(0, len(seen)-20):], len(seen))

		var mu sync.Mutex
		var payers sync.WaitGroup
		killAt := len(seen) + 1 + rand.IntN(20)
		for range 2 {
			payers.Go(func() {
				for {
					receipt, err := pay(t.Context(), client)
					if err != nil {
						return
					}
					mu.Lock()
					if seen = append(seen, receipt); len(seen) == killAt {
						process.Kill()
					}
					mu.Unlock()
				}
			})
		}
		payers.Wait()
		if len(seen) < killAt {
			t.Fatalf("the chain failed by itself: %s", process.Kill())
		}
	}
	_, client := start(t, Config{Dir: dir})
	requireKept(t, client, seen, len(seen))
}

func TestARewindIsDurableToo(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	chain, client := start(t, Config{Dir: dir})
	kept, err := pay(t.Context(), client)
	check(t, err)
	for range finalDepth + 10 {
		check(t, chain.Mine(time.Now()))
	}
	for _, number := range []uint64{finalDepth, kept.BlockNumber.Uint64()} {
		check(t, chain.Rewind(number, false))
		check(t, chain.Close())
		chain, client = start(t, Config{Dir: dir})
		if head, err := client.BlockNumber(t.Context()); err != nil || head != number {
			t.Fatalf("came back at chain block %d, not %d (%v)", head, number, err)
		}
	}
	next, err := pay(t.Context(), client)
	check(t, err)
	// geth serves a receipt just before it moves its head, so the state is read after a restart.
	check(t, chain.Close())
	_, client = start(t, Config{Dir: dir})
	requireKept(t, client, []*types.Receipt{kept, next}, 2)
}

func TestATransactionThatArrivesMidBuildCausesNoEmptyChainBlock(t *testing.T) {
	t.Parallel()
	chain, client := start(t, Config{})
	for number := uint64(1); number <= 100; number++ {
		chain.nudge() // the miner is woken for nothing, just as the payment comes
		receipt, err := pay(t.Context(), client)
		check(t, err)
		if receipt.BlockNumber.Uint64() != number {
			t.Fatalf("payment %d is in chain block %d", number, receipt.BlockNumber)
		}
	}
}

func TestAPeriodMinesWithoutTransactions(t *testing.T) {
	t.Parallel()
	chain, _ := start(t, Config{Period: time.Second})
	heads := make(chan *types.Header, 8)
	subscription, err := dial(t, strings.Replace(chain.URL(), "http", "ws", 1)).SubscribeNewHead(t.Context(), heads)
	check(t, err)
	defer subscription.Unsubscribe()
	if first, second := <-heads, <-heads; second.ParentHash != first.Hash() {
		t.Fatalf("chain block %d does not follow %d", second.Number, first.Number)
	}
}

func TestStartNamesWhatIsInTheWay(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	chain, _ := start(t, Config{Dir: dir})
	if _, err := Start(Config{Dir: dir}); err == nil || !strings.Contains(err.Error(), "another process") {
		t.Errorf("a folder in use gave %v", err)
	}
	if _, err := Start(Config{Listen: strings.TrimPrefix(chain.URL(), "http://")}); !errors.Is(err, syscall.EADDRINUSE) {
		t.Errorf("a busy port gave %v", err)
	}
	if _, err := Start(Config{Period: time.Millisecond}); err == nil {
		t.Error("a period under a second was accepted")
	}
}

func TestAWebPagesHostNameIsRefused(t *testing.T) {
	t.Parallel()
	chain, _ := start(t, Config{})
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, chain.URL(), strings.NewReader(`{"jsonrpc":"2.0","id":1,"method":"eth_accounts"}`))
	check(t, err)
	request.Host = "page.example"
	request.Header.Set("Content-Type", "application/json")
	response, err := http.DefaultClient.Do(request)
	check(t, err)
	defer func() { _ = response.Body.Close() }()
	if body, _ := io.ReadAll(response.Body); response.StatusCode != http.StatusForbidden {
		t.Fatalf("got %s: %s", response.Status, body)
	}
}

func TestTheScriptRunsAStockGeth(t *testing.T) {
	t.Parallel()
	cmd := exec.Command("bash", "geth-dev.sh", "--cache", "64")
	cmd.Env = append(cmd.Environ(), "PORT=0", "GETH="+testtool.Go(t, "geth", "geth"), "TMPDIR="+t.TempDir())
	var address []string
	testtool.Start(t, cmd).WaitUntil("its address", func(output testtool.Result) bool {
		address = regexp.MustCompile(`WebSocket enabled\s+url=(ws://127.0.0.1:\d+)\n`).FindStringSubmatch(output.Stderr)
		return address != nil
	})
	if id, err := dial(t, address[1]).ChainID(t.Context()); err != nil || id.Int64() != 1337 {
		t.Fatalf("got chain %v, %v", id, err)
	}
}

func BenchmarkRestart(b *testing.B) {
	cfg := Config{Dir: b.TempDir()}
	for b.Loop() {
		chain, err := Start(cfg)
		if err != nil {
			b.Fatal(err)
		}
		if err := errors.Join(chain.Mine(time.Now()), chain.Close()); err != nil {
			b.Fatal(err)
		}
	}
}
