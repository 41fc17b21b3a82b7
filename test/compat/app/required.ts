import bodyParser = require('body-parser')
import express = require('express')
import multer = require('multer')

const parser: bodyParser.BodyParser = bodyParser
const storage: multer.StorageEngine = multer.memoryStorage()

express().post('/', parser.json(), multer({ storage }).single('a'), (req, res) => {
  res.json(req.file?.buffer.length)
})
