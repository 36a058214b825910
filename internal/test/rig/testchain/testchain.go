// Package testchain gives tests a real chain on loopback, with the contract deployed.
package testchain

import (
	"context"
	"crypto/ecdsa"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ethereum/go-ethereum/params"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/holdfast-audit/holdfast/anchor"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/test/rig/testtool"
)

// Node is any chain with the contract on it.
type Node struct {
	URL      string
	Contract common.Address
}

// Chain is the embedded chain, which a test can pause, wind forward and rewind.
type Chain struct {
	Node
	devnet *devnet.Chain
	reader *anchor.Client
}

// New starts a chain in memory for one test.
func New(t testing.TB) *Chain { return Start(t, devnet.Config{}) }

// Start is New with a period or a folder.
func Start(t testing.TB, cfg devnet.Config) *Chain {
	t.Helper()
	c, err := start(cfg)
	testtool.Must(t, err)
	t.Cleanup(func() {
		c.reader.Close()
		if err := c.devnet.Close(); err != nil {
			t.Error(err)
		}
	})
	return c
}

var shared = sync.OnceValues(func() (*Chain, error) { return start(devnet.Config{}) })

// Shared returns one chain for all tests of a package that leave its time and history alone.
// Each chain block adds a second to its time, so give vaults on it a long window.
func Shared(t testing.TB) *Chain {
	t.Helper()
	c, err := shared()
	testtool.Must(t, err)
	return c
}

func start(cfg devnet.Config) (*Chain, error) {
	chain, err := devnet.Start(cfg)
	if err != nil {
		return nil, err
	}
	key := Key()
	var client *anchor.Client
	if cfg.ChainID != 0 {
		err = Pay(chain.URL(), crypto.PubkeyToAddress(key.PublicKey))
	}
	if err == nil {
		client, _, err = anchor.DeployVersion(context.Background(), anchor.Config{RPC: chain.URL(), Key: key}, Version())
	}
	if err != nil {
		_ = chain.Close()
		return nil, err
	}
	return &Chain{Node{chain.URL(), client.Domain().Contract}, chain, client}, nil
}

// Pay gives an account ten ether from the node's unlocked one, as Holdfast does only on a dev chain's id.
func Pay(url string, account common.Address) error {
	client, err := rpc.Dial(url)
	if err != nil {
		return err
	}
	defer client.Close()
	var unlocked []common.Address
	if err = client.Call(&unlocked, "eth_accounts"); err == nil {
		err = client.Call(nil, "eth_sendTransaction", map[string]any{"from": unlocked[0], "to": account, "value": hexutil.Uint64(10 * params.Ether)})
	}
	for balance := new(hexutil.Big); err == nil && balance.ToInt().Sign() == 0; time.Sleep(2 * time.Millisecond) {
		err = client.Call(balance, "eth_getBalance", account, "latest")
	}
	return err
}

// Key makes an account. A dev chain funds it when it first sends a transaction.
func Key() *ecdsa.PrivateKey {
	key, err := crypto.GenerateKey()
	if err != nil {
		panic(err)
	}
	return key
}

// Config is the configuration of a client; key may be nil.
func (n Node) Config(key *ecdsa.PrivateKey) anchor.Config {
	return anchor.Config{RPC: n.URL, Contract: n.Contract, Key: key}
}

// Client connects with a funded account, or only to read if key is nil.
func (n Node) Client(t testing.TB, key *ecdsa.PrivateKey) *anchor.Client {
	t.Helper()
	return Dial(t, n.Config(key))
}

// Dial connects until the test ends, and funds the account if there is one.
func Dial(t testing.TB, cfg anchor.Config) *anchor.Client {
	t.Helper()
	client, err := anchor.Dial(t.Context(), cfg)
	testtool.Must(t, err)
	t.Cleanup(client.Close)
	if cfg.Key != nil {
		testtool.Must(t, client.Fund(t.Context()))
	}
	return client
}

// Head is the number of the newest chain block.
func (c *Chain) Head(t testing.TB) uint64 {
	t.Helper()
	head, err := c.reader.Head(t.Context())
	testtool.Must(t, err)
	return head.Number
}

// Advance mines a chain block d after the chain's time. The chain is then ahead of the clock, and
// moves a second with each chain block.
func (c *Chain) Advance(t testing.TB, d time.Duration) {
	t.Helper()
	now, err := c.reader.Now(t.Context())
	testtool.Must(t, err)
	testtool.Must(t, c.devnet.Mine(now.Add(d)))
}

// Mine seals count chain blocks, even while paused.
func (c *Chain) Mine(t testing.TB, count int) {
	t.Helper()
	for range count {
		testtool.Must(t, c.devnet.Mine(time.Now()))
	}
}

// Pulse mines one chain block, for a goroutine, which must not fail the test itself.
func (c *Chain) Pulse() error { return c.devnet.Mine(time.Now()) }

// Pause keeps transactions waiting in the pool until Mine or Resume.
func (c *Chain) Pause() { c.devnet.Pause(true) }

// Resume undoes Pause.
func (c *Chain) Resume() { c.devnet.Pause(false) }

// Reorg replaces the chain blocks after number. Their transactions are mined again, in chain
// blocks with other hashes.
func (c *Chain) Reorg(t testing.TB, number uint64) {
	t.Helper()
	testtool.Must(t, c.devnet.Rewind(number, true))
}

// RollBack loses the chain blocks after number and all their transactions, as a killed geth does.
func (c *Chain) RollBack(t testing.TB, number uint64) {
	t.Helper()
	testtool.Must(t, c.devnet.Rewind(number, false))
}
