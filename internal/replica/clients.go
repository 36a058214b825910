package replica

import (
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/holdfast-audit/holdfast/internal/api"
)

// Clients keeps connections to providers alive from one operation to the next.
type Clients struct {
	config api.Config

	mu        sync.Mutex
	byAddress map[providerAddress]*api.Client
}

type providerAddress struct {
	url               string
	account, contract common.Address
}

func newClients(config api.Config) *Clients {
	return &Clients{config: config, byAddress: map[providerAddress]*api.Client{}}
}

func (c *Clients) get(url string, account, contract common.Address) (*api.Client, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	address := providerAddress{url, account, contract}
	if client := c.byAddress[address]; client != nil {
		return client, nil
	}
	config := c.config
	config.URL, config.Provider, config.Contract = url, account, contract
	client, err := api.NewClient(config)
	if err == nil {
		c.byAddress[address] = client
	}
	return client, err
}

// Close drops the idle connections.
func (c *Clients) Close() {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, client := range c.byAddress {
		client.Close()
	}
}

// Traffic counts the bytes sent to and received from all providers.
func (c *Clients) Traffic() (sent, received int64) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, client := range c.byAddress {
		out, in := client.Traffic()
		sent, received = sent+out, received+in
	}
	return sent, received
}
