import express from 'express'

const names = ['Bolt', 'Nut', 'Washer', 'Rivet']
const products = Array.from({ length: 1000 }, (_, index) => ({
  id: index + 1,
  name: `${names[index % 4]} ${index + 1}`,
  price: 1 + ((index * 37) % 500) / 10,
}))
const orders = {
  name: (a, b) => a.name.localeCompare(b.name),
  price: (a, b) => a.price - b.price,
}

const app = express()

app.get('/api/products', (request, response) => {
  const { page = 1, per_page = 25, sort = '', name = [], id } = request.query
  const words = [name].flat().map((word) => word.toLowerCase())
  const found = products
    .filter((product) => words.every((word) => product.name.toLowerCase().includes(word)))
    .filter((product) => id === undefined || id.split(',').includes(String(product.id)))
  for (const key of sort.split(',').reverse()) {
    const order = orders[key.replace('-', '')]
    if (order) found.sort((a, b) => (key.startsWith('-') ? order(b, a) : order(a, b)))
  }
  response.json({ data: found.slice((page - 1) * per_page, page * per_page), count: found.length })
})

app.listen(Number(process.env.API_PORT ?? 3000), '127.0.0.1')
