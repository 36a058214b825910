// Package devnet runs geth's development chain inside the process. Unlike `geth --dev`, it has
// every chain block on disk before any client can see it.
package devnet

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"net"
	"os"
	"strconv"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/rawdb"
	"github.com/ethereum/go-ethereum/eth"
	"github.com/ethereum/go-ethereum/eth/ethconfig"
	"github.com/ethereum/go-ethereum/eth/filters"
	"github.com/ethereum/go-ethereum/log"
	"github.com/ethereum/go-ethereum/node"
	"github.com/ethereum/go-ethereum/p2p"
	"github.com/ethereum/go-ethereum/rpc"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/internal/durable"
)

const gasLimit = 60_000_000

// Config describes a chain. The zero Config is one in memory, on a free port of 127.0.0.1.
type Config struct {
	// Listen is the host and port for HTTP and WebSocket; port 0 picks a free one.
	Listen string
	// Dir keeps the chain on disk.
	Dir string
	// Period, unless 0, mines at that interval instead of whenever a transaction waits.
	Period time.Duration
	// ChainID is 1337 by default.
	ChainID uint64
	Log     zerolog.Logger
}

// Chain is a running chain.
type Chain struct {
	stack *node.Node
	eth   *eth.Ethereum
	log   zerolog.Logger

	sealing sync.Mutex
	paused  bool
	wake    chan struct{}
	quit    chan struct{}
	mining  sync.WaitGroup
	close   func() error
}

// reportFatal keeps geth silent, but for its last words before it ends the process.
var reportFatal = sync.OnceFunc(func() {
	log.SetDefault(log.NewLogger(log.NewTerminalHandlerWithLevel(os.Stderr, log.LevelCrit, false)))
})

// Start opens or creates a chain, and returns once it serves.
func Start(cfg Config) (*Chain, error) {
	reportFatal()
	if cfg.Period < 0 || cfg.Period%time.Second != 0 {
		return nil, fmt.Errorf("the period must be whole seconds, as a chain block's time is, not %s", cfg.Period)
	}
	nodeConfig, err := cfg.node()
	if err != nil {
		return nil, err
	}
	if cfg.Dir != "" {
		// geth would make it too, but not durably.
		if err := durable.MkdirAll(cfg.Dir); err != nil {
			return nil, fmt.Errorf("open the chain: %w", err)
		}
	}
	stack, err := node.New(nodeConfig)
	if errors.Is(err, node.ErrDatadirUsed) {
		return nil, fmt.Errorf("another process is running the chain in %s: %w", cfg.Dir, err)
	}
	if err != nil {
		return nil, fmt.Errorf("open the chain: %w", err)
	}
	c := &Chain{stack: stack, log: cfg.Log, wake: make(chan struct{}, 1), quit: make(chan struct{})}
	c.close = sync.OnceValue(func() error {
		close(c.quit)
		c.mining.Wait()
		return stack.Close()
	})
	if err := c.start(cfg); err != nil {
		_ = c.Close()
		return nil, fmt.Errorf("start the chain: %w", err)
	}
	return c, nil
}

func (c *Chain) start(cfg Config) (err error) {
	ethConfig := cfg.eth()
	if err := createDatabase(c.stack, ethConfig.Genesis); err != nil {
		return err
	}
	if c.eth, err = eth.New(c.stack, ethConfig); err != nil {
		return err
	}
	if err := c.restoreHead(); err != nil {
		return err
	}
	c.eth.SetSynced()
	c.stack.RegisterAPIs([]rpc.API{
		{Namespace: "eth", Service: filters.NewFilterAPI(filters.NewFilterSystem(c.eth.APIBackend, filters.Config{}))},
		{Namespace: "eth", Service: &faucetAPI{chain: c}},
		{Namespace: "evm", Service: &clockAPI{c}},
	})
	if err := c.stack.Start(); err != nil {
		return err
	}
	c.mining.Go(func() { c.mine(cfg.Period) })
	return nil
}

func (cfg Config) node() (*node.Config, error) {
	host, portText, err := net.SplitHostPort(cmp.Or(cfg.Listen, ":0"))
	port, badPort := strconv.ParseUint(portText, 10, 16)
	if err != nil || badPort != nil {
		return nil, fmt.Errorf("%q is not a host and port such as 127.0.0.1:8545", cfg.Listen)
	}
	host = cmp.Or(host, "127.0.0.1")
	// On loopback, refusing other host names keeps web pages from reaching the chain through DNS.
	names := []string{"*"}
	if host == "localhost" || net.ParseIP(host).IsLoopback() {
		names = []string{"localhost"}
	}
	modules := []string{"eth", "net", "web3", "evm"}
	return &node.Config{
		Name: "geth", DataDir: cfg.Dir,
		HTTPHost: host, HTTPPort: int(port), HTTPModules: modules, HTTPVirtualHosts: names, HTTPTimeouts: rpc.DefaultHTTPTimeouts,
		WSHost: host, WSPort: int(port), WSModules: modules,
		BatchRequestLimit: node.DefaultConfig.BatchRequestLimit, BatchResponseMaxSize: node.DefaultConfig.BatchResponseMaxSize,
		P2P: p2p.Config{NoDiscovery: true, NoDial: true},
	}, nil
}

func (cfg Config) eth() *ethconfig.Config {
	e := ethconfig.Defaults
	e.NetworkId = cmp.Or(cfg.ChainID, 1337)
	e.Genesis = core.DeveloperGenesisBlock(gasLimit, &faucet)
	e.Genesis.Config.ChainID = new(big.Int).SetUint64(e.NetworkId)
	e.SyncMode = ethconfig.FullSync
	// Only an archive in the hash scheme writes each chain block's state as it goes.
	e.StateScheme, e.NoPruning, e.SnapshotCache = rawdb.HashScheme, true, 0
	e.DatabaseCache, e.TrieCleanCache, e.TrieDirtyCache = 16, 8, 0
	e.TransactionHistory, e.LogNoHistory, e.NoPrefetch = 0, true, true
	e.TxPool.NoLocals, e.BlobPool.Datadir = true, ""
	e.Miner.GasCeil, e.Miner.GasPrice = gasLimit, big.NewInt(1)
	e.RPCTxFeeCap = 0
	return &e
}

// URL is the chain's address for HTTP. With ws in place of http it is that for WebSocket.
func (c *Chain) URL() string { return c.stack.HTTPEndpoint() }

// Close stops the chain. It may be called more than once.
func (c *Chain) Close() error { return c.close() }
