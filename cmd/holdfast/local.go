package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/url"
	"os"
	"path/filepath"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/internal/durable"
	"github.com/holdfast-audit/holdfast/internal/keyfile"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

const (
	localFormat = 1
	anyPort     = "127.0.0.1:0"
)

// localServices describes the chain and provider that `up` keeps in a home.
type localServices struct {
	Format   int            `json:"format"`
	Contract common.Address `json:"contract"`
	// Vault is the replica that the local provider stores.
	Vault common.Hash `json:"vault,omitzero"`
	// RPC and Provider are where they ran last. They keep those ports while they can.
	RPC      string `json:"rpc"`
	Provider string `json:"provider"`
	// Lasting says that the process that ran them last stays up until it is stopped.
	Lasting bool `json:"lasting"`
}

func (a *app) localPath(name string) string { return filepath.Join(a.home, "local", name) }

// readLocalServices returns the zero value in a home that `up` did not make.
func (a *app) readLocalServices() (services localServices, err error) {
	path := a.localPath("services.json")
	encoded, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return services, nil
	} else if err == nil {
		err = json.Unmarshal(encoded, &services)
	}
	if err == nil && services.Format != localFormat {
		err = fmt.Errorf("it has format %d, and this release reads format %d: upgrade holdfast", services.Format, localFormat)
	}
	if err != nil {
		return services, fmt.Errorf("read %s: %w", path, err)
	}
	return services, nil
}

// onLastPort starts a server where it ran before, or else on any free port.
func onLastPort[Server any](last string, start func(address string) (Server, error)) (Server, error) {
	if parsed, err := url.Parse(last); err == nil && parsed.Host != "" {
		if server, err := start(parsed.Host); err == nil {
			return server, nil
		}
	}
	return start(anyPort)
}

// startLocalServices runs the home's chain and provider until the command ends.
func (a *app) startLocalServices(ctx context.Context, before localServices, lasting bool) (localServices, error) {
	now := localServices{Format: localFormat, Contract: before.Contract, Vault: before.Vault, Lasting: lasting}
	passphrase, err := a.passphrase()
	if err != nil {
		return now, err
	}
	secret, _, err := keyfile.LoadOrCreate(a.localPath("provider.key"), keyfile.Account, passphrase)
	if err != nil {
		return now, err
	}
	key, err := crypto.ToECDSA(secret[:])
	if err != nil {
		return now, err
	}
	// Routine news of the services would drown the command's own.
	log := a.log.Level(max(a.log.GetLevel(), zerolog.WarnLevel))
	if a.log.GetLevel() == zerolog.DebugLevel {
		log = a.log
	}
	chain, err := onLastPort(before.RPC, func(address string) (*devnet.Chain, error) {
		return devnet.Start(devnet.Config{Listen: address, Dir: a.localPath("chain"), Log: log})
	})
	if err != nil {
		return now, fmt.Errorf("start the home's chain: %w", err)
	}
	a.onExit(chain.Close)
	now.RPC = chain.URL()

	config := provider.Config{Log: log}
	chainConfig := anchor.Config{RPC: now.RPC, Contract: now.Contract, Key: key, Log: log}
	if now.Contract == (common.Address{}) {
		config.Chain, _, err = anchor.Deploy(ctx, chainConfig)
	} else {
		config.Chain, err = anchor.Dial(ctx, chainConfig)
	}
	if err != nil {
		return now, err
	}
	a.onExit(func() error { config.Chain.Close(); return nil })
	now.Contract = config.Chain.Domain().Contract
	if config.Store, err = blob.OpenDisk(a.localPath("store")); err != nil {
		return now, err
	}
	if config.Listener, err = onLastPort(before.Provider, func(address string) (net.Listener, error) { return listen(ctx, address) }); err != nil {
		return now, err
	}
	server, err := provider.Start(ctx, config)
	if err != nil {
		return now, fmt.Errorf("start the home's provider: %w", err)
	}
	a.onExit(server.Close)
	if now.Provider = server.URL(); now == before {
		return now, nil
	}
	return now, a.saveLocalServices(now)
}

func (a *app) saveLocalServices(services localServices) error {
	encoded, err := json.MarshalIndent(services, "", "  ")
	if err != nil {
		return err
	}
	return durable.WriteFile(a.localPath("services.json"), encoded)
}
