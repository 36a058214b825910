package vault_test

import (
	"context"
	"crypto/rand"
	"fmt"
	"log"
	"net"
	"os"
	"path/filepath"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/holdfast-audit/holdfast/anchor"
	devnet "github.com/holdfast-audit/holdfast/hardhat-free-devnet"
	"github.com/holdfast-audit/holdfast/provider"
	"github.com/holdfast-audit/holdfast/storage/blob"
	"github.com/holdfast-audit/holdfast/vault"
)

// A program stores a file, has the contract verify that the provider holds it, and reads it back.
func Example() {
	ctx := context.Background()
	home := orExit(os.MkdirTemp("", "holdfast-example"))
	rpc, contract, providerURL, stop := startServices(ctx, home)
	defer stop()

	// Keep the secret: it is all that opens the vault. Later, vault.Find and vault.Open take it.
	var secret vault.Secret
	orExit(rand.Read(secret[:]))
	chain := orExit(anchor.Dial(ctx, anchor.Config{RPC: rpc, Contract: contract, Key: secret.Account()}))
	defer chain.Close()

	config := vault.Config{Home: home, Secret: secret, Chain: chain, ProviderURL: providerURL}
	v, _, err := vault.Create(ctx, config, vault.DefaultOptions())
	defer orExit(v, err).Close()

	stored := orExit(v.PutStream(ctx, "notes/hello.txt", strings.NewReader("hello, vault\n")))
	round := orExit(v.Audit(ctx, vault.AuditOptions{}))[0]
	fmt.Printf("version %d: %s, verified by %s\n", stored.Version, round.Outcome, round.VerifiedBy)
	if err := v.Cat(ctx, "notes/hello.txt", stored.Version, os.Stdout); err != nil {
		fmt.Println(err)
	}
	// Output:
	// version 1: passed, verified by contract
	// hello, vault
}

// startServices stands in for a chain and a provider that others run.
func startServices(ctx context.Context, dir string) (rpc string, contract common.Address, providerURL string, stop func()) {
	node := orExit(devnet.Start(devnet.Config{}))
	chain, _, err := anchor.Deploy(ctx, anchor.Config{RPC: node.URL(), Key: orExit(crypto.GenerateKey())})
	server := orExit(provider.Start(ctx, provider.Config{
		Chain:    orExit(chain, err),
		Store:    orExit(blob.OpenDisk(filepath.Join(dir, "store"))),
		Listener: orExit(new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")),
	}))
	return node.URL(), chain.Domain().Contract, server.URL(), func() {
		_ = server.Close()
		chain.Close()
		_ = node.Close()
		_ = os.RemoveAll(dir)
	}
}

func orExit[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
