package local

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"net"
	"net/url"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/rs/zerolog"

	"github.com/holdfast-audit/holdfast/anchor"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage/blob"
)

// stack is the running chain and provider.
type stack struct{ closers []func() error }

func (s *stack) close() (err error) {
	for _, stop := range slices.Backward(s.closers) {
		err = errors.Join(err, stop())
	}
	return err
}

// onLastPort starts a server where it ran before, or else on any free port.
func onLastPort[Server any](last string, start func(address string) (Server, error)) (Server, error) {
	if parsed, err := url.Parse(last); err == nil && parsed.Host != "" {
		if server, err := start(parsed.Host); err == nil {
			return server, nil
		}
	}
	return start("127.0.0.1:0")
}

// start runs the services and notes where. The stack must be closed even if it fails.
func (s *stack) start(ctx context.Context, f folder, key *ecdsa.PrivateKey, source *offer, log zerolog.Logger) error {
	before, err := f.read()
	if err != nil {
		return err
	}
	now := Services{Format: format, Contract: before.Contract, Vault: before.Vault}
	config := provider.Config{Log: log}
	if source != nil {
		now.Source = source.Location
		config.Sources = map[string]provider.Source{SourceName: source.Source}
		config.SourceOwners = map[string][]common.Address{SourceName: {source.Owner}}
	}
	// The port comes first: after a crash, a command's requests then wait for the provider instead of being refused.
	config.Listener, err = onLastPort(before.Provider, func(address string) (net.Listener, error) {
		return new(net.ListenConfig).Listen(ctx, "tcp", address)
	})
	if err != nil {
		return fmt.Errorf("start the home's provider: %w", err)
	}
	chain, err := onLastPort(before.RPC, func(address string) (*devnet.Chain, error) {
		return devnet.Start(devnet.Config{Listen: address, Dir: f.path("chain"), Log: log})
	})
	if err != nil {
		return fmt.Errorf("start the home's chain: %w", err)
	}
	s.closers, now.RPC = append(s.closers, chain.Close), chain.URL()

	chainConfig := anchor.Config{RPC: now.RPC, Contract: now.Contract, Key: key, Log: log}
	if now.Contract == (common.Address{}) {
		config.Chain, _, err = anchor.Deploy(ctx, chainConfig)
	} else {
		config.Chain, err = anchor.Dial(ctx, chainConfig)
	}
	if err != nil {
		return err
	}
	s.closers = append(s.closers, func() error { config.Chain.Close(); return nil })
	now.Contract = config.Chain.Domain().Contract
	if config.OtherContracts, err = f.otherContracts(ctx, config.Chain); err != nil {
		return err
	}
	if config.Store, err = blob.OpenDisk(f.path("store")); err != nil {
		return err
	}
	server, err := provider.Start(ctx, config)
	if err != nil {
		return fmt.Errorf("start the home's provider: %w", err)
	}
	s.closers = append(s.closers, server.Close)
	if now.Provider = server.URL(); now == before {
		return nil
	}
	return f.save(now)
}
